from heapq import heappop, heappush


def putaway(A, B, T, X, Y, W, S):
    toys = sorted(zip(W, S))  # lightest first

    def enough(k):
        """Can the floor be cleared if each robot takes at most k toys?"""
        sizes, seen = [], 0  # a heap of negated sizes, so the largest is on top
        for limit in sorted(X):  # weak robots, weakest first
            while seen < T and toys[seen][0] < limit:
                heappush(sizes, -toys[seen][1])
                seen += 1
            for _ in range(min(k, len(sizes))):  # the k largest that it can lift
                heappop(sizes)
        left = sorted([-size for size in sizes] + [size for _, size in toys[seen:]])
        for limit in sorted(Y, reverse=True):  # small robots, highest limit first
            if left and left[-1] < limit:
                del left[-k:]  # the k largest
        return not left

    low, high = -(-T // (A + B)), T + 1  # even equal shares take `low` minutes
    while low < high:  # binary search for the least k that is enough
        k = min((low + high) // 2, 2 * low)  # in case that k is near `low`
        low, high = (low, k) if enough(k) else (k + 1, high)
    return low if low <= T else -1
