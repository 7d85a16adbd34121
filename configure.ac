AC_PREREQ([2.69])
AC_INIT([flowgantt], [1.1.0])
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
AC_SEARCH_LIBS([clock_gettime], [rt])
AC_SYS_LARGEFILE

# src/base/system.c does without these. They are looked for as the source will see them.
CPPFLAGS="$CPPFLAGS -D_GNU_SOURCE"
AC_CHECK_FUNCS([pipe2 pthread_condattr_setclock])
AC_CHECK_DECLS([environ], [], [], [[#include <unistd.h>]])

# The x87 keeps extra digits, with which a seed would give another schedule than elsewhere.
AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[#if !defined __i386__ || defined __SSE2_MATH__
#error
#endif]])], [ARITHMETIC="-msse2 -mfpmath=sse"])
# So would a multiplication and an addition that are fused, as clang does on ARM.
AC_SUBST([ARITHMETIC], ["$ARITHMETIC -ffp-contract=off"])

# Some 32-bit processors need a library for atomic 64-bit numbers.
AC_DEFUN([ATOMIC_PROGRAM], [AC_LANG_PROGRAM([[#include <stdatomic.h>
_Atomic long long count;]], [[return (int)atomic_fetch_add(&count, 1);]])])
AC_LINK_IFELSE([ATOMIC_PROGRAM], [],
  [LIBS="-latomic $LIBS"
   AC_LINK_IFELSE([ATOMIC_PROGRAM], [], [AC_MSG_ERROR([the compiler lacks C11 atomics])])])

# USE_MODULES(PREFIX): every program gets the flags that PKG_CHECK_MODULES found.
AC_DEFUN([USE_MODULES], [CPPFLAGS="$CPPFLAGS $$1_CFLAGS" LIBS="$$1_LIBS $LIBS"])

PKG_CHECK_MODULES([UTF8PROC], [libutf8proc], [USE_MODULES([UTF8PROC])],
  [AC_MSG_ERROR([utf8proc is missing (Debian: libutf8proc-dev)])])

# Where iconv is a library of its own, its header may rename the functions.
AC_DEFUN([ICONV_PROGRAM], [AC_LANG_PROGRAM([[#include <iconv.h>]], [[iconv_open("", "");]])])
AC_LINK_IFELSE([ICONV_PROGRAM], [],
  [LIBS="-liconv $LIBS"
   AC_LINK_IFELSE([ICONV_PROGRAM], [], [AC_MSG_ERROR([iconv is missing])])])

AC_ARG_ENABLE([standalone],
  [AS_HELP_STRING([--enable-standalone],
    [link statically, with the examples and some terminal descriptions inside])])
AS_IF([test "$enable_standalone" = yes],
  [AC_DEFINE([STANDALONE], [1], [Define if the program must need no other file.])
   CURSES_LIBS=`$PKG_CONFIG --static --libs ncursesw`])
AM_CONDITIONAL([STANDALONE], [test "$enable_standalone" = yes])

# OPTIONAL_MODULE(PREFIX, NAME, MODULE, PURPOSE, DEBIAN PACKAGE) sets with_NAME to yes or no.
AC_DEFUN([OPTIONAL_MODULE],
  [AC_ARG_WITH([$2], [AS_HELP_STRING([--without-$2], [do not $4])])
   AS_IF([test "$with_$2" != no],
     [PKG_CHECK_MODULES([$1], [$3], [with_$2=yes],
       [AS_IF([test "$with_$2" = yes], [AC_MSG_ERROR([$2 is missing (Debian: $5)])])
        AC_MSG_WARN([$2 is missing (Debian: $5), so flowgantt will not $4])
        with_$2=no])])])

OPTIONAL_MODULE([ZIP], [libzip], [libzip], [read workbooks], [libzip-dev])
OPTIONAL_MODULE([EXPAT], [expat], [expat], [read workbooks], [libexpat1-dev])
OPTIONAL_MODULE([XLSXWRITER], [libxlsxwriter], [xlsxwriter], [write workbooks], [libxlsxwriter-dev])
AS_IF([test "$with_libzip$with_expat" = yesyes],
  [USE_MODULES([ZIP])
   USE_MODULES([EXPAT])
   READS_WORKBOOKS=yes],
  [AC_DEFINE([WITHOUT_WORKBOOK_READER], [1], [Define if libzip or expat is missing.])])
AS_IF([test "$with_libxlsxwriter" = yes],
  [USE_MODULES([XLSXWRITER])
   WRITES_WORKBOOKS=yes])
AM_CONDITIONAL([WORKBOOK_READER], [test "$READS_WORKBOOKS" = yes])
AM_CONDITIONAL([WORKBOOK_WRITER], [test "$WRITES_WORKBOOKS" = yes])
AC_SUBST([READS_WORKBOOKS])
AC_SUBST([WRITES_WORKBOOKS])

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
