int main(void) { return 0; } // yu, by e-mail
