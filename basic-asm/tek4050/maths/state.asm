; The modes that govern arithmetic.

DEFAULT_FUZZ_BITS equ   40
CLOSE_FUZZ_BITS equ     22              ; from here up, equal numbers have neighbouring high longs

; Sets what power-on and INIT set.
maths_init:
        clr.b   size_error
        move.w  #RADIANS,angle_unit
        clr.l   rnd_state
        clr.l   rnd_state+4
        movem.l .zero_band(pc),d2-d3
        movem.l d2-d3,fuzz_zero
        moveq   #DEFAULT_FUZZ_BITS,d0
        bra.s   set_fuzz_bits
.zero_band:
        df64    1e-64

; FUZZ x,y.
set_fuzz:
        tst.l   d0
        ble.s   .bad
        tst.l   d2
        bmi.s   .bad
        movem.l d2-d3,fuzz_zero
        moveq   #64,d2
        cmp.l   .all_digits(pc),d0
        exg     d0,d2
        bge.s   set_fuzz_bits
        move.l  d2,d0
        movem.l .bits_per_digit(pc),d2-d3
        bsr     float_mul
        bsr     float_round_long
        bra.s   set_fuzz_bits
.bad:   moveq   #BAD_FUZZ,d0
        jmp     basic_error
.all_digits:
        df64    20.0
.bits_per_digit:
        df64    3.3219

; in:  D0.W the leading bits in which equal numbers agree
set_fuzz_bits:
        move.w  d0,fuzz_bits
        moveq   #1,d1
        cmp.w   #CLOSE_FUZZ_BITS,d0
        bhs.s   .store
        moveq   #-1,d1
.store: move.l  d1,fuzz_reach
        rts
