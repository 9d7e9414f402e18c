; The cartridge drive. docs/devices.md describes its registers.

CARTRIDGE_CONTROL       equ     $F00300
CARTRIDGE_DATA          equ     $F00302
CARTRIDGE_NUMBER        equ     $F00304
CARTRIDGE_LOOK_AHEAD    equ     $F00306
CARTRIDGE_SIZE          equ     $F00308

; Commands.
TAPE_FIND               equ     1
TAPE_MARK               equ     2
TAPE_KILL               equ     3
TAPE_CLOSE              equ     4
TAPE_CANCEL             equ     5
TAPE_LIST               equ     6
TAPE_FIND_HEADER        equ     7
TAPE_READ_TEXT          equ     8
TAPE_READ_BINARY        equ     9
TAPE_READ_PROGRAM       equ     10
TAPE_WRITE_TEXT         equ     11
TAPE_WRITE_BINARY       equ     12
TAPE_WRITE_PROGRAM      equ     13
TAPE_WRITE_SECRET       equ     14

; The status. Higher ones are failures.
TAPE_READY              equ     0
TAPE_AT_END             equ     1
TAPE_ABSENT             equ     2
TAPE_LAST_STATUS        equ     9

; What the open file holds.
TAPE_HOLDS_NOTHING      equ     0
TAPE_HOLDS_TEXT         equ     1
TAPE_HOLDS_BINARY       equ     2
TAPE_HOLDS_SECRET       equ     3

; in:  D0.B a command; D1.B its file number or count; D2.L its size
; out: D0.L the status
cartridge_command:
        move.l  a0,-(sp)
        lea     CARTRIDGE_SIZE,a0
        movep.l d2,0(a0)
        movea.l (sp)+,a0
        move.b  d1,CARTRIDGE_NUMBER
        move.b  d0,CARTRIDGE_CONTROL
        ; falls through

; out: D0.L the status
cartridge_status:
        moveq   #0,d0
        move.b  CARTRIDGE_CONTROL,d0
        rts

; out: D0.B what the open file holds, with Z
cartridge_contents:
        move.b  CARTRIDGE_NUMBER,d0
        rts

; out: D0.B the next byte, which stays the next
cartridge_look:
        move.b  CARTRIDGE_LOOK_AHEAD,d0
        rts

; out: D0.B the next byte; carry set if there is none
cartridge_read:
        tst.b   CARTRIDGE_CONTROL
        bne.s   .none
        move.b  CARTRIDGE_DATA,d0
        rts
.none:  ori     #1,ccr
        rts

; in:  D0.B a byte for the file
cartridge_write:
        move.b  d0,CARTRIDGE_DATA
        rts
