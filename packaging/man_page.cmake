# Writes OUTPUT, the man page, with the commands and options that the help of PROGRAM gives.

function(help_of result)
    execute_process(COMMAND ${PROGRAM} ${ARGN} OUTPUT_VARIABLE text COMMAND_ERROR_IS_FATAL ANY)
    set(${result} "${text}" PARENT_SCOPE)
endfunction()

# Each option is a tagged paragraph. In the help, two spaces or a line end part it from its meaning.
function(append_options help)
    string(REGEX MATCH "\nOptions:(\n  [^\n]*)+" options "${help}")
    string(REPLACE "\nOptions:" "" options "${options}")
    string(REGEX REPLACE "\n  (-[^ \n]+( [^ \n]+)*)(\n|  ) *" "\n.TP\n\\\\fB\\1\\\\fR\n" options "${options}")
    string(REPLACE "-" "\\-" options "${options}")
    set(REFERENCE "${REFERENCE}${options}" PARENT_SCOPE)
endfunction()

help_of(VERSION --version)
string(STRIP "${VERSION}" VERSION)
help_of(help --lang en --help)
set(REFERENCE ".SH OPTIONS OF THE WINDOW")
append_options("${help}")

string(APPEND REFERENCE "\n.SH COMMANDS")
string(REGEX MATCH "\nCommands:.*" commands "${help}")
string(REGEX MATCHALL "\n  [a-z]+" commands "${commands}")
foreach(command IN LISTS commands)
    string(STRIP "${command}" command)
    help_of(help ${command} --lang en --help)
    string(REGEX MATCH "^[^\n]*" purpose "${help}")
    string(APPEND REFERENCE "\n.SS ${command}\n${purpose}.")
    append_options("${help}")
endforeach()

configure_file(${CMAKE_CURRENT_LIST_DIR}/satlens.1.in ${OUTPUT} @ONLY)
file(ARCHIVE_CREATE OUTPUT ${OUTPUT}.gz PATHS ${OUTPUT} FORMAT raw COMPRESSION GZip)
