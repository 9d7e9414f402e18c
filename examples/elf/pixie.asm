; Shows the 256 bytes at $6100 on the Pixie as 64 x 32 dots. USR(24576) turns it on.
; pixie.bas holds these bytes as DATA.

        cpu     1802
        org     $6000

PICTURE equ     $6100

pixie_on:
        ldi     hi(frame)
        phi     r1
        ldi     lo(frame)
        plo     r1
        inp     1
        sep     rd

leave:  ldxa
        ret                     ; leaves R1 at `frame`, for the next interrupt

; The interrupt routine. Between two lines' DMA there is time for three instructions, which wind
; R0 back so that each row shows four times. IDL waits for the first line, so a late start, as
; after one of BASIC's long branches, does no harm.
frame:  dec     r2
        sav
        dec     r2
        str     r2
        ldi     hi(PICTURE)
        phi     r0
        ldi     lo(PICTURE)
        plo     r0
        idl
.row:   rept    3
        dec     r0              ; back into the page, if the row was its last
        plo     r0
        sex     r2
        endr
        glo     r0
        b1      leave           ; EF1 marks the last four lines
        br      .row
