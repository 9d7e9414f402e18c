; The Elf BIOS's fixed addresses.

        org     $FF00
f_boot:         lbr     bios_fail
f_type:         lbr     bios_type
f_read:         lbr     bios_read
f_msg:          lbr     bios_msg
f_typex:        lbr     bios_fail
f_input:        lbr     bios_input
f_strcmp:       lbr     bios_strcmp
f_ltrim:        lbr     bios_ltrim
f_strcpy:       lbr     bios_strcpy
f_memcpy:       lbr     bios_memcpy
                rept    5               ; the floppy disk
                lbr     bios_fail
                endr
f_setbd:        lbr     bios_setbd
f_mul16:        lbr     bios_mul16
f_div16:        lbr     bios_div16
f_idereset:     lbr     bios_fail
f_idewrite:     lbr     bios_fail
f_ideread:      lbr     bios_fail
f_initcall:     lbr     bios_initcall
f_bootide:      lbr     bios_fail
f_hexin:        lbr     bios_hexin
f_hexout2:      lbr     bios_hexout2
f_hexout4:      lbr     bios_hexout4
f_tty:          lbr     driver_put
f_mover:        lbr     bios_fail
f_minimon:      lbr     bios_fail
f_freemem:      lbr     bios_freemem
f_isnum:        lbr     bios_isnum
f_atoi:         lbr     bios_atoi
f_uintout:      lbr     bios_uintout
f_intout:       lbr     bios_intout
f_inmsg:        lbr     bios_inmsg
f_inputl:       lbr     bios_inputl
f_brktest:      lbr     bios_brktest
f_findtkn:      lbr     bios_findtkn
f_isalpha:      lbr     bios_isalpha
f_ishex:        lbr     bios_ishex
f_isalnum:      lbr     bios_isalnum
f_idnum:        lbr     bios_idnum
f_isterm:       lbr     bios_isterm
f_getdev:       lbr     bios_getdev
        assert  f_getdev == $FF81

        org     $FFE0
f_call:         lbr     bios_call

        org     $FFF1
f_return:       lbr     bios_return

; The version whose interface this is.
        org     $FFF9
f_version:      db      1, 0, 6
