/* Rust's standard library takes random bytes from this library, which Wine 8 lacks.
   It serves the tests only: Windows 10 and later have their own. */
#include <windows.h>
#include <ntsecapi.h>

__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE bytes, SIZE_T count) {
    return RtlGenRandom(bytes, (ULONG)count);
}
