; The RAM map. Words in RAM have the high byte first; words in code have the low byte first.

DIGITS          equ     BOARD_RAM_START ; a number as text, or CHR$'s character
LINE_CACHE      equ     $0080           ; 64 recent targets of computed jumps
VARIABLES       equ     $0100           ; the variable page, laid out below
LOOPS           equ     $0200           ; FOR frames, growing down
RETURNS         equ     $0300           ; GOSUB's return addresses, growing down
STACK           equ     $0400
STACK_TOP       equ     $05FF
LINE_CODE       equ     $0600           ; the line just entered, compiled
LINE_CODE_END   equ     $0900
TEXT            equ     $0900           ; the line just entered, as text
ANSWERS         equ     $0A00           ; the line of numbers that INPUT is working through
ANSWER_CODE     equ     $0B00           ; one of those numbers, compiled
ANSWER_CODE_END equ     $0D00
PROGRAM         equ     $0D00           ; then the names, scratch strings, free space and heap
HEAP_TOP        equ     BOARD_RAM_END + 1

STACK_FLOOR     equ     STACK + 144     ; the compiler nests no deeper, so USR has room
NO_LOOPS        equ     $FF             ; loop.0 with no frame open
NO_RETURNS      equ     $FE             ; `returns` with no GOSUB open
SCRATCH_RESERVE equ     256             ; kept free, so that short strings work in a full memory

CHECKING        equ     1               ; LOAD's passes
STORING         equ     2

TYPED_LIMIT     equ     252
LISTED_LIMIT    equ     PROGRAM - TEXT - 1      ; escapes make a file's lines longer

        assert  lo(HEAP_TOP) == 0

        ram     VARIABLES
names:          ds      2       ; the name table, just past the program's end marker
names_kept:     ds      2       ; the end of the names that stored lines may use
names_end:      ds      2       ; past the table's closing zero
scratch_top:    ds      2       ; past the last scratch string
heap_bottom:    ds      2
parked_lines:   ds      2       ; see editor/parking.asm
line_hint:      ds      2       ; a line from which a search may start
data_pointer:   ds      2       ; the next DATA item, or a line from which to look for one
parked_ip:      ds      2       ; ip while that register is lent out; else its high byte is 0
answer:         ds      2       ; the part of ANSWERS not yet used
seed:           ds      2
divisor:        ds      2
token_value:    ds      2       ; a number's value, a name's reference or a keyword's routine
open_skips:     ds      2       ; the last skip that waits for the line's end, or 0
compiler_sp:    ds      2
last_to_list:   ds      2
file_line:      ds      2       ; the line that LOAD is at
returns:        ds      1       ; the low byte of the newest return address's address
linked:         ds      1       ; not 0 if any jump has been resolved since the last edit
mode:           ds      1       ; the host port's mode for the line being read
failure_report: ds      1       ; what the next error tells the host
saving:         ds      1       ; not 0 while the lister writes to tape
spacing:        ds      1       ; what the lister wrote last
wrapped:        ds      1       ; not 0 if the last number read was above 65535
loading:        ds      1       ; LOAD's pass, or 0
letter_slots:   ds      2 * 26
name_slots:                     ; the rest of the page, for the first longer names
        endram

        assert  (letter_slots & 1) == 0

; A line. The program ends with a header whose operation is OP_FINISH and number 65535.
        ram     0
LINE_OPERATION: ds      1       ; OP_LINE
LINE_NUMBER:    ds      2
LINE_SIZE:      ds      2       ; of the code that follows
LINE_HEADER:
        endram

; A record of the name table.
        ram     0
NAME_LENGTH:    ds      1       ; of the text; 0 ends the table
NAME_SLOT:      ds      1       ; in the variable page; 0 if that was full
NAME_VALUE:     ds      2       ; used if there is no slot
NAME_TEXT:                      ; a string's ends with $, an array's with (
        endram
