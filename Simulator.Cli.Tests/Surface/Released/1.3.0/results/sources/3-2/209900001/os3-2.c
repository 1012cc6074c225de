int main(void) { oops }
