AC_PREREQ([2.69])
AC_INIT([flowgantt], [1.0.0])
AC_CONFIG_SRCDIR([src/shop/shop.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_PROG_AWK
AM_PROG_AR
AC_PROG_RANLIB
PKG_PROG_PKG_CONFIG

PKG_CHECK_MODULES([YAML], [yaml-0.1], [],
  [AC_MSG_ERROR([libyaml is missing (Debian: libyaml-dev)])])
PKG_CHECK_MODULES([CURSES], [ncursesw], [],
  [AC_MSG_ERROR([ncursesw is missing (Debian: libncurses-dev)])])
AC_SEARCH_LIBS([pthread_create], [pthread])
AC_SEARCH_LIBS([exp], [m])

# The source picks its own feature macros; ncurses' would clash with them.
CURSES_CFLAGS=`echo " $CURSES_CFLAGS" | sed 's/ -D_XOPEN_SOURCE=[[0-9]]*//; s/ -D_DEFAULT_SOURCE//; s/ -D_GNU_SOURCE//'`

# Only `make check` needs these, and it says so when one is missing.
PKG_CHECK_MODULES([CMOCKA], [cmocka], [have_cmocka=yes], [have_cmocka=no])
AM_CONDITIONAL([HAVE_CMOCKA], [test "$have_cmocka" = yes])
AC_PATH_PROG([PYTHON], [python3], [python3], [/usr/bin$PATH_SEPARATOR$PATH])

WARNINGS="-Wall -Wextra"
AC_ARG_ENABLE([strict],
  [AS_HELP_STRING([--enable-strict], [more compiler warnings, all of them errors])])
AS_IF([test "$enable_strict" = yes],
  [WARNINGS="$WARNINGS -Werror -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
-Wold-style-definition -Wwrite-strings -Wcast-qual -Wformat=2 -Wundef -Wvla -Wpointer-arith \
-Wfloat-conversion -Wredundant-decls"])
AC_SUBST([WARNINGS])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
