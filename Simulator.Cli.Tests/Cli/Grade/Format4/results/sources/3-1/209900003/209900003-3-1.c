int main( // park
