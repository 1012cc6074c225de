int main( // choi
