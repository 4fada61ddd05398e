#include "app/cli/program.h"

int main(int argc, char** argv) {
    return satlens::runProgram(argc, argv);
}
