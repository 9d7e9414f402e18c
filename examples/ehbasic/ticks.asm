; Counts the interrupts of the 6522's timer 1.

TIMER_LOW equ   $F00108

        org     $F0000
count:  dl      0
tick:   tst.b   TIMER_LOW       ; reading it ends the interrupt
        addq.l  #1,count
        rte
