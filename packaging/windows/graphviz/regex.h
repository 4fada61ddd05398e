/* MinGW has no regular expressions. Graphviz wants them only to find plugins and to read SVG images, and
   SatLens asks for neither. So every pattern is refused. */
#pragma once

typedef int regex_t;
typedef struct {
    int rm_so, rm_eo;
} regmatch_t;

enum { REG_EXTENDED = 1, REG_NOSUB = 2 };

#define regcomp(compiled, pattern, flags) 1
#define regexec(compiled, text, count, matches, flags) 1
#define regfree(compiled)
