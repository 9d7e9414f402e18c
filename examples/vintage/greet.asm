; Sends a line straight to the 6850.

        cpu     6502
STATUS  equ     $A000
DATA    equ     $A001
READY   equ     %00000010

        org     $0300
greet:  ldx     #0
.next:  lda     STATUS
        and     #READY
        beq     .next
        lda     message,x
        beq     .done
        sta     DATA
        inx
        bne     .next
.done:  rts

        org     $0320
message: db     "HELLO FROM THE 6502\r\n", 0
