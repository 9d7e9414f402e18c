; The 6850 and the tape. The jump table gives each routine's contract.

CARRY           equ     1

acia_send:
        btst    #ACIA_MAY_SEND,ACIA_STATUS
        beq     acia_send
        move.b  d0,ACIA_DATA
        rts

acia_send_text:
        move.l  a0,-(sp)
        lea     ACIA_STATUS,a0
        bra     .count
.next:  move.b  (a1)+,d0
        cmpi.b  #' ',d0
        bcs     .done
.wait:  btst    #ACIA_MAY_SEND,(a0)
        beq     .wait
        move.b  d0,ACIA_DATA-ACIA_STATUS(a0)
.count: dbra    d1,.next
.done:  movea.l (sp)+,a0
        rts

acia_key:
        move.b  ACIA_STATUS,d0
        lsr.b   #ACIA_HAS_KEY+1,d0
        bcc     .done
        move.b  ACIA_DATA,d0
        ori     #CARRY,ccr
.done:  rts

; A tape is known by its refusal to open a file with no name. Changes D0 and A0.
tape_reset:
        sf      has_tape
        lea     TAPE_CONTROL,a0
        bsr     probe_byte
        bmi     .done
        move.b  #TAPE_NAME,(a0)
        move.b  #TAPE_READ,(a0)
        cmpi.b  #TAPE_BAD_NAME,(a0)
        seq     has_tape
        move.b  #TAPE_NAME,(a0)
.done:  rts

tape_command:
        tst.b   has_tape
        beq     .done
        move.b  d0,TAPE_CONTROL
.done:  rts

tape_status:
        moveq   #TAPE_ABSENT,d0
        tst.b   has_tape
        beq     .done
        move.b  TAPE_CONTROL,d0
.done:  tst.b   d0
        rts

tape_read:
        move.b  TAPE_DATA,d0
        rts

tape_write:
        tst.b   has_tape
        beq     .done
        move.b  d0,TAPE_DATA
.done:  rts
