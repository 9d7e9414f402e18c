; The keywords. A word's token follows from its place here: statements, then functions,
; then the rest.

next_keyword set FIRST_KEYWORD

; A row: the length, the text, and the routine that compiles what the word begins.
keyword macro   name, text, routine
\name   equ     next_keyword
next_keyword set next_keyword + 1
        db      strlen(\text), \text
        dw      \routine
        endm

KEYWORD_ROUTINE_SIZE equ 2

keywords:
        keyword T_PRINT, "PRINT", compile_print
        keyword T_QUERY, "?", compile_print
        keyword T_IF, "IF", compile_if
        keyword T_GOTO, "GOTO", compile_goto
        keyword T_GOSUB, "GOSUB", compile_gosub
        keyword T_RETURN, "RETURN", compile_return
        keyword T_REM, "REM", compile_rem
        keyword T_LET, "LET", compile_let
        keyword T_INPUT, "INPUT", compile_input
        keyword T_POKE, "POKE", compile_poke
        keyword T_OUT, "OUT", compile_out
        keyword T_PLOT, "PLOT", compile_plot
        keyword T_END, "END", compile_end
        keyword T_RUN, "RUN", compile_run
        keyword T_LIST, "LIST", compile_list
        keyword T_NEW, "NEW", compile_new
        keyword T_SAVE, "SAVE", compile_save
        keyword T_LOAD, "LOAD", compile_load
        if      LEVEL == 2
        keyword T_FOR, "FOR", compile_for
        keyword T_NEXT, "NEXT", compile_next
        keyword T_ON, "ON", compile_on
        keyword T_DIM, "DIM", compile_dim
        keyword T_DATA, "DATA", compile_data
        keyword T_READ, "READ", compile_read
        keyword T_RESTORE, "RESTORE", compile_restore
        keyword T_CLEAR, "CLEAR", compile_clear
        keyword T_RANDOM, "RANDOM", compile_random
        keyword T_BYE, "BYE", compile_bye
        endif

FIRST_FUNCTION equ next_keyword
        keyword T_PEEK, "PEEK(", compile_peek
        keyword T_RND, "RND(", compile_rnd
        keyword T_INP, "INP(", compile_inp
        keyword T_FLG, "FLG(", compile_flg
        keyword T_FRE, "FRE(", compile_fre
        keyword T_USR, "USR(", compile_usr
        if      LEVEL == 2
        keyword T_VARPTR, "VARPTR(", compile_varptr
        keyword T_ASC, "ASC(", compile_asc
        keyword T_LEN, "LEN(", compile_len
        keyword T_VAL, "VAL(", compile_val
        keyword T_CHR, "CHR$(", compile_chr
        keyword T_STR, "STR$(", compile_str
        keyword T_LEFT, "LEFT$(", compile_left
        keyword T_RIGHT, "RIGHT$(", compile_right
        keyword T_MID, "MID$(", compile_mid
        endif
LAST_FUNCTION equ next_keyword - 1

        keyword T_THEN, "THEN", 0
        keyword T_AND, "AND", 0
        keyword T_OR, "OR", 0
        keyword T_UNEQUAL, "<>", 0
        keyword T_AT_MOST, "<=", 0
        keyword T_AT_LEAST, ">=", 0
        if      LEVEL == 2
        keyword T_TO, "TO", 0
        keyword T_STEP, "STEP", 0
        endif
        db      0
