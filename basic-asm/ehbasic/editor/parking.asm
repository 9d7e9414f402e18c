; While the program is edited, the lines after the one being stored are parked in the middle of
; the free memory. An edit then moves only the lines between it and the edit before.
;
;   code_start   code_end   parked_code   parked_middle   parked_lines   lines_start   lines_end
;        | code ->   |  free   |  code ->       |   <- records   |   free     | <- records  |

HIGHEST_LINE    equ     $7FFFFFFF

; Sees to it that just the lines numbered D7.L or higher are parked. Changes D0 and A0-A2.
park_from:
        cmp.l   highest_number,d7
        ble     .park
        movea.l parked_code,a1
        movea.l parked_lines,a2
        movea.l parked_middle,a0
        bsr     find_place
        bra     unpark_up_to
.park:  lea     code_start,a1
        movea.l lines_end,a2
        movea.l lines_start,a0
        bsr     find_place
        movea.l a1,a0
        move.l  code_end,d0
        sub.l   a0,d0
        move.l  a0,code_end
        sub.l   d0,parked_code
        movea.l parked_code,a1
        bsr     move_block
        movea.l lines_start,a0
        move.l  a2,d0
        sub.l   a0,d0
        move.l  a2,lines_start
        movea.l parked_lines,a1
        add.l   d0,parked_lines
        bra     move_block

; Walks to the first line numbered D7.L or higher.
; in:  A1 and A2 a line's code and record; A0 the end of the records
; out: A1 and A2 that line's, or the end
find_place:
        cmpa.l  a0,a2
        beq     .done
        cmp.l   LINE_NUMBER(a2),d7
        bls     .done
        adda.w  LINE_CODE_SIZE(a2),a1
        suba.w  LINE_SIZE(a2),a2
        bra     find_place
.done:  rts

; Gives the program back the parked lines before the one whose code is at A1 and record at A2.
; Changes D0, A0 and A1.
unpark_up_to:
        cmpa.l  parked_lines,a2
        beq     .done
        move.l  #HIGHEST_LINE,highest_number
        movea.l parked_code,a0
        move.l  a1,d0
        sub.l   a0,d0
        move.l  a1,parked_code
        movea.l code_end,a1
        add.l   d0,code_end
        bsr     move_block
        movea.l a2,a0
        move.l  parked_lines,d0
        sub.l   a2,d0
        move.l  a2,parked_lines
        sub.l   d0,lines_start
        movea.l lines_start,a1
        bra     move_block
.done:  rts

; Moves the parked lines, if they leave too little on either side. There must be enough in all.
; in:  D4.L and D5.L the sizes of a record and its code. Changes D0, D1, A0 and A1.
centre_parked:
        movea.l parked_code,a0
        move.l  a0,d1
        sub.l   code_end,d1
        sub.l   d5,d1                   ; to spare below them
        move.l  lines_start,d0
        sub.l   parked_lines,d0
        sub.l   d4,d0                   ; and above
        bmi     .move
        tst.l   d1
        bpl     .done
.move:  sub.l   d1,d0
        asr.l   #2,d0
        add.l   d0,d0                   ; an even distance that makes the two alike
        lea     0(a0,d0.l),a1
        move.l  parked_lines,d1
        sub.l   a0,d1
        add.l   d0,parked_code
        add.l   d0,parked_middle
        add.l   d0,parked_lines
        move.l  d1,d0
        bra     move_block
.done:  rts
