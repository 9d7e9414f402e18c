; The errors and variables of PRINT USING.

USING_OPEN_TEXT equ     70
USING_EMPTY     equ     71
USING_ITEMS_LEFT equ    72
USING_UNKNOWN   equ     73
USING_BAD_COUNT equ     74
USING_NO_ITEM   equ     75
USING_BAD_GROUP equ     76
USING_BAD_MODIFIER equ  77
USING_EARLY_S   equ     78
USING_BAD_COMMA equ     79
USING_BAD_POINT equ     80
USING_WRONG_TYPE equ    81
USING_BAD_TAB   equ     82
USING_BAD_EXPONENT equ  83
USING_OVERFLOW  equ     87

USING_MAX_COUNT equ     255
USING_MAX_DEPTH equ     4

; What may stand before a field's letter, as bit numbers in the order in which they must come.
USING_DOLLAR    equ     0
USING_MINUS     equ     1
USING_PLUS      equ     2
USING_COMMAS    equ     3
USING_FREE      equ     4
USING_COUNTED   equ     5

; Values of using_decimals that are no count.
USING_NO_POINT  equ     -1
USING_FREE_DECIMALS equ -2

        ram     0
USING_GROUP_START: ds.l 1
USING_GROUP_PASSES: ds.w 1
USING_GROUP_SIZE:
        endram

        ram     maths_ram_end
using_next:     ds.l    1               ; the format's next character
using_limit:    ds.l    1               ; its end
using_column:   ds.l    1               ; characters so far on this line
using_group_top: ds.l   1
using_groups:   ds.b    USING_MAX_DEPTH*USING_GROUP_SIZE
using_field:    ds.b    1               ; A, D or E; or at the format's end S or 0
using_modifiers: ds.b   1
using_fault:    ds.w    1               ; the field's error, which waits until it has an item of its type
using_count:    ds.w    1
using_decimals: ds.w    1
using_ram_end:
        endram
