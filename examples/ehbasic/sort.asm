; Sorts an integer array by insertion, and times itself with the 6522's timer 2.

        cpu     68000
T2_LOW  equ     $F00110
T2_HIGH equ     $F00112

        org     $F0000
        bra.w   sort
first:  dc.l    0               ; at $F0004: the address of the first element
last:   dc.l    0               ; at $F0008: of the last
ticks:  dc.w    0               ; at $F000C: how long the sort took

sort:   move.b  #$FF,T2_LOW
        move.b  #$FF,T2_HIGH    ; starts the count down
        movea.l first(pc),a0
        movea.l a0,a1
.next:  cmpa.l  last(pc),a1
        bhs     .done
        addq.l  #4,a1
        move.l  (a1),d0
        movea.l a1,a2           ; the gap, which sinks to D0's place
.sink:  cmp.l   -4(a2),d0
        bge     .place
        move.l  -(a2),4(a2)
        cmpa.l  a0,a2
        bne     .sink
.place: move.l  d0,(a2)
        bra     .next

.done:  move.b  T2_HIGH,d0
        lsl.w   #8,d0
        move.b  T2_LOW,d0
        not.w   d0
        move.w  d0,ticks
        rts
