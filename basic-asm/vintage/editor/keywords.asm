; The keywords, in the order of their tokens: statements, functions, and the rest.

FIRST_TOKEN             equ     $80
SPACE_FOLLOWS           equ     $40     ; added to a token, in place of the space after it
TOKEN_VERBATIM          equ     $BF     ; the rest of the line is as typed; no valid line has it

for_each_keyword macro   do
        \do     PRINT, "PRINT"
        \do     IF, "IF"
        \do     GO, "GO"
        \do     FOR, "FOR"
        \do     NEXT, "NEXT"
        \do     RETURN, "RETURN"
        \do     REM, "REM"
        \do     DATA, "DATA"
        \do     LET, "LET"
        \do     INPUT, "INPUT"
        \do     READ, "READ"
        \do     RESTORE, "RESTORE"
        \do     ON, "ON"
        \do     DIM, "DIM"
        \do     DEF, "DEF"
        \do     END, "END"
        \do     STOP, "STOP"
        \do     RANDOMIZE, "RANDOMIZE"
        \do     GET, "GET"
        \do     POKE, "POKE"
        \do     WAIT, "WAIT"
        \do     CALL, "CALL"
        \do     LIST, "LIST"
        \do     RUN, "RUN"
        \do     CONT, "CONT"
        \do     NEW, "NEW"
        \do     SAVE, "SAVE"
        \do     LOAD, "LOAD"

        \do     ABS, "ABS"
        \do     ASC, "ASC"
        \do     ATN, "ATN"
        \do     CHR, "CHR$"
        \do     COS, "COS"
        \do     EXP, "EXP"
        \do     FRE, "FRE"
        \do     INT, "INT"
        \do     LEFT, "LEFT$"
        \do     LEN, "LEN"
        \do     LOG, "LOG"
        \do     MID, "MID$"
        \do     PEEK, "PEEK"
        \do     POS, "POS"
        \do     RIGHT, "RIGHT$"
        \do     RND, "RND"
        \do     SGN, "SGN"
        \do     SIN, "SIN"
        \do     SPC, "SPC"
        \do     SQR, "SQR"
        \do     STR, "STR$"
        \do     TAB, "TAB"
        \do     TAN, "TAN"
        \do     USR, "USR"
        \do     VAL, "VAL"

        \do     AND, "AND"
        \do     OR, "OR"
        \do     NOT, "NOT"
        \do     FN, "FN"
        \do     STEP, "STEP"
        \do     SUB, "SUB"
        \do     THEN, "THEN"
        \do     TO, "TO"
        endm

keyword_text macro   name, spelling
TEXT_OF_\name           equ     *-KEYWORD_TEXTS
        db      \spelling
        endm

keyword_start macro   name, spelling
TOKEN_\name             equ     FIRST_TOKEN+*-KEYWORD_STARTS
        db      TEXT_OF_\name
        endm

KEYWORD_TEXTS:
        for_each_keyword keyword_text
KEYWORD_TEXTS_SIZE      equ     *-KEYWORD_TEXTS

; A keyword ends where the next one starts.
KEYWORD_STARTS:
        for_each_keyword keyword_start
KEYWORD_COUNT           equ     *-KEYWORD_STARTS
        db      KEYWORD_TEXTS_SIZE
        assert  FIRST_TOKEN+KEYWORD_COUNT <= TOKEN_VERBATIM
