{ A right solution in the contest's form. The largest toy goes first, to the weakest robot that can
  carry it and still has time. }
unit robots;

interface

function putaway(A, B, T : LongInt; var X, Y, W, S : array of LongInt) : LongInt;

implementation

var
  first, room, open: array[0..50001] of LongInt;
  weakest, next: array[0..999999] of LongInt;

procedure sort(var list: array of LongInt; left, right: LongInt);
var i, j, pivot, swapped: LongInt;
begin
  if left >= right then exit;
  i := left; j := right; pivot := list[left + random(right - left + 1)];
  repeat
    while list[i] < pivot do inc(i);
    while list[j] > pivot do dec(j);
    if i <= j then begin
      swapped := list[i]; list[i] := list[j]; list[j] := swapped;
      inc(i); dec(j);
    end;
  until i > j;
  sort(list, left, j);
  sort(list, i, right);
end;

function unable(var limits: array of LongInt; count, value: LongInt): LongInt;
var low, middle: LongInt;
begin
  low := 0;
  while low < count do begin
    middle := (low + count) div 2;
    if limits[middle] <= value then low := middle + 1 else count := middle;
  end;
  unable := low;
end;

function enough(k, A, B: LongInt): Boolean;
var i, row, toy: LongInt; left: Int64;
begin
  for i := 0 to A do begin room[i] := k; open[i] := i; end;
  left := 0;
  for row := 0 to B do begin
    toy := first[row];
    while toy >= 0 do begin
      i := weakest[toy];
      while open[i] <> i do begin open[i] := open[open[i]]; i := open[i]; end;
      if i = A then inc(left) else begin
        dec(room[i]);
        if room[i] = 0 then open[i] := i + 1;
      end;
      toy := next[toy];
    end;
    if left > Int64(k) * row then exit(false);
  end;
  enough := true;
end;

function putaway(A, B, T : LongInt; var X, Y, W, S : array of LongInt) : LongInt;
var toy, row, low, high, k: LongInt;
begin
  sort(X, 0, A - 1);
  sort(Y, 0, B - 1);
  for row := 0 to B do first[row] := -1;
  for toy := 0 to T - 1 do begin
    weakest[toy] := unable(X, A, W[toy]);
    row := B - unable(Y, B, S[toy]);
    next[toy] := first[row];
    first[row] := toy;
  end;
  low := 1; high := T + 1;
  while low < high do begin
    k := (low + high) div 2;
    if enough(k, A, B) then high := k else low := k + 1;
  end;
  if low > T then putaway := -1 else putaway := low;
end;

end.
