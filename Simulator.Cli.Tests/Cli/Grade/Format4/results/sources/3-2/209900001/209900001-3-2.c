int main(void) { return 0; } // kim, by e-mail
