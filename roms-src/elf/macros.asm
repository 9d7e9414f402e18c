; The firmware's macros. Those that use the stack need X=2.

; Selects a device's register, with P=3. Keeps D and DF, and leaves X=2.
board_select macro register
        sex     r3
        out     BOARD_SELECT_PORT
        db      \register
        sex     r2
        endm

; Writes D to the selected register.
board_write macro
        str     r2
        out     BOARD_DATA_PORT
        dec     r2
        endm

bios_load macro register, value
        ldi     hi(\value)
        phi     \register
        ldi     lo(\value)
        plo     \register
        endm

bios_copy macro to, from
        ghi     \from
        phi     \to
        glo     \from
        plo     \to
        endm

bios_push macro register
        ghi     \register
        stxd
        glo     \register
        stxd
        endm

bios_pop macro register
        irx
        ldxa
        plo     \register
        ldx
        phi     \register
        endm

; Shifts a register left. Its top bit goes to DF.
bios_double macro register
        glo     \register
        shl
        plo     \register
        ghi     \register
        shlc
        phi     \register
        endm
