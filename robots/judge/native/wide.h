/* What `#define int long long` makes of the contest's declaration. */
#ifdef __cplusplus
extern "C"
#endif
long long putaway(long long, long long, long long, long long *, long long *, long long *,
                  long long *);
