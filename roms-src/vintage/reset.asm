; Reset and interrupts.

STACKED_STATUS          equ     $0101   ; plus S, on entry to a handler
STATUS_BRK              equ     %00010000

reset:  sei
        cld
        ldx     #$FF
        txs
        lda     #0
        ldx     #BOARD_ZERO_PAGE_END-1
.clear: sta     0,x
        dex
        bpl     .clear
        ldx     #3
.vector:
        lda     default_vectors,x
        sta     irq_vector,x
        dex
        bpl     .vector
        lda     #ACIA_RESET
        sta     ACIA_CONTROL
        jsr     silence_interrupts
        lda     HOST_SIGNATURE
        cmp     #HOST_PRESENT
        bne     .tape
        dec     board_has_host
.tape:  lda     #TAPE_CANCEL
        sta     TAPE_CONTROL
        lda     TAPE_CONTROL
        cmp     #TAPE_ABSENT
        bcs     .size
        dec     board_has_tape
.size:  jsr     count_ram
        cli
        jmp     basic_start

; out: A the first page, counting up, that does not hold what is written to it
count_ram:
        ldy     #0
        lda     #hi(BOARD_RAM_END)
        sta     board_probe+1
.page:  inc     board_probe+1
        lda     board_probe+1
        cmp     #hi(BOARD_RAM_LIMIT)
        beq     .done
        lda     (board_probe),y
        eor     #$FF
        sta     (board_probe),y
        cmp     (board_probe),y
        bne     .done
        eor     #$FF
        sta     (board_probe),y
        jmp     .page
.done:  lda     board_probe+1
        rts

; A handler gets the registers as they were, but for the decimal flag, and ends with RTI.
irq_entry:
        cld
        jmp     (irq_vector)

nmi_entry:
        cld
        jmp     (nmi_vector)

default_vectors:
        dw      default_irq, default_nmi

; An interrupt that nobody serves would come back for ever, so its source is turned off.
default_irq:
        pha
        txa
        pha
        tsx
        lda     STACKED_STATUS+2,x
        and     #STATUS_BRK
        bne     .trap
        jsr     silence_interrupts
        pla
        tax
        pla
        rti
.trap:  cli
        jmp     basic_trap

default_nmi:
        rti

silence_interrupts:
        lda     #ACIA_8N1_POLLED
        sta     ACIA_CONTROL
        lda     #VIA_DISABLE_ALL
        sta     VIA_INTERRUPT_ENABLE
        rts
