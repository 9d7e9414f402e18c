; Characters, error numbers, and the tokens that are not keywords.

CTRL_C          equ     3
BACKSPACE       equ     8
TAB             equ     9
LINE_FEED       equ     10
RETURN          equ     13              ; also ends the text of a line in memory
ESCAPE          equ     27
QUOTE           equ     $22
COMMA           equ     $2C
SEMICOLON       equ     $3B
BACKSLASH       equ     $5C
DELETE          equ     $7F

ERROR_BREAK     equ     0
ERROR_SYNTAX    equ     2
ERROR_NO_LINE   equ     3
ERROR_NO_GOSUB  equ     4
ERROR_VALUE     equ     5
ERROR_FILE      equ     6
ERROR_NO_FOR    equ     8
ERROR_NO_DATA   equ     9
ERROR_MEMORY    equ     10
ERROR_SUBSCRIPT equ     11

; A punctuation mark is its own token. Keywords count up from FIRST_KEYWORD.
T_NUMBER        equ     1
T_STRAY         equ     2               ; an unprintable character
T_NAME          equ     3
T_STRING_NAME   equ     4
T_ARRAY_NAME    equ     5               ; with its opening bracket
T_END_OF_LINE   equ     RETURN
T_STRING        equ     QUOTE           ; the characters are still to be read
FIRST_KEYWORD   equ     $80

FAR_REFERENCE   equ     $8000           ; marks a name's token_value as an offset in the table

TYPE_NUMBER     equ     0
TYPE_STRING     equ     1
