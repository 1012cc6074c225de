/* Linked into a ready program on Windows, which would otherwise read standard input as text. */
int _setmode(int, int);

__attribute__((constructor)) static void binary_input(void)
{
    _setmode(0, 0x8000);
}
