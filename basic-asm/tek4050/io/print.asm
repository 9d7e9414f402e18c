; PRINT and PRINT USING.
;
; While items are printed, D6.L is the column, D7.W the STYLE that the last item and its
; separator leave, and A4 the device's routine for a byte.

ZONE_WIDTH              equ     18
LAST_ZONE               equ     3*ZONE_WIDTH

STYLE_ZONED             equ     0
STYLE_SPACED            equ     1               ; after a number and `;`
STYLE_PACKED            equ     2               ; after a string and `;`

statement_print:
        moveq   #DEVICE_SCREEN,d0
        moveq   #IO_PRINT,d1
        ; falls through

; Prints the statement's arguments.
; in:  D0.W, D1.W its default address
print_to:
        bsr     open_addressed_output
        tst.l   channel_value
        bne     print_values
        movea.l channel_put,a4
        moveq   #0,d6
        moveq   #STYLE_ZONED,d7
.next:  jsr     argument_kind
        beq.s   .line_end
.item:  cmpi.w  #STRING_ARGUMENT,d0
        beq.s   .string
        bhi.s   .array
        jsr     next_number
        bsr.s   print_item_number
        moveq   #STYLE_SPACED,d7
        bra.s   .separator
.array: bsr     print_array
        moveq   #STYLE_ZONED,d7
        bra.s   .next
.string:
        jsr     next_string
        bsr.s   print_item_text
        moveq   #STYLE_PACKED,d7
.separator:
        cmpi.b  #';',separator
        bne.s   .comma
        jsr     argument_kind
        bne.s   .item
        bra     io_close
.comma: moveq   #STYLE_ZONED,d7
        jsr     argument_kind
        beq.s   .line_end
        cmpi.w  #ARRAY_ARGUMENT,d0
        beq.s   .array
        bsr.s   print_next_zone
        bra.s   .next
.line_end:
        bsr     io_put_line_end
        bra     io_close

; in:  D0:D1
print_item_number:
        lea     io_number_text,a0
        cmpi.w  #STYLE_PACKED,d7
        beq.s   .digits
        move.b  #' ',(a0)+
.digits:
        jsr     float_to_text
        move.l  a0,d0
        lea     io_number_text,a0
        sub.l   a0,d0
        ; falls through

; in:  A0 text, D0.L its length
print_item_text:
        move.l  d0,d1
        add.l   d0,d6
        bra.s   .count
.next:  move.b  (a0)+,d0
        cmpi.b  #' ',d0
        blo.s   .control
.put:   jsr     (a4)
.count: subq.l  #1,d1
        bpl.s   .next
        rts
.control:
        subq.l  #1,d6                           ; it takes no column
        cmpi.b  #CR,d0
        bne.s   .put
        move.l  d1,d6
        bra.s   .put

print_next_zone:
        moveq   #LAST_ZONE,d0
        cmp.l   d0,d6
        bhi.s   print_new_line
        moveq   #-ZONE_WIDTH,d1
.zone:  addi.w  #ZONE_WIDTH,d1
        cmp.w   d6,d1
        blt.s   .zone
        bra.s   .test
.blank: moveq   #' ',d0
        jsr     (a4)
        addq.w  #1,d6
.test:  cmp.w   d6,d1
        bne.s   .blank
        rts

print_two_lines:
        bsr     io_put_line_end
print_new_line:
        moveq   #0,d6
        bra     io_put_line_end

; Prints the next argument, an array, row by row. Changes A2, A3 and A5.
print_array:
        bsr     next_elements
        cmpi.b  #';',separator
        bne.s   .styled
        moveq   #STYLE_SPACED,d7
.styled:
        move.w  ARRAY_COLUMNS(a0),d0
        cmpi.w  #1,ARRAY_RANK(a0)
        bne.s   .width
        move.w  ARRAY_COUNT(a0),d0              ; a vector is one row
.width: mulu    #VALUE_SIZE,d0
        move.l  d0,-(sp)
        bsr.s   print_two_lines
.row:   movea.l a2,a5
        adda.l  (sp),a5
.element:
        bsr.s   next_element
        bsr     print_item_number
        cmpa.l  a5,a2
        beq.s   .row_end
        cmpi.w  #STYLE_ZONED,d7
        bne.s   .element
        bsr.s   print_next_zone
        bra.s   .element
.row_end:
        bsr.s   print_two_lines
        cmpa.l  a3,a2
        blo.s   .row
        addq.l  #4,sp
        rts

; Takes an array argument.
; out: A0 the array; A2 its first element; A3 the end of its last
next_elements:
        jsr     next_array
        lea     ARRAY_DATA(a0),a2
        move.w  ARRAY_COUNT(a0),d0
        mulu    #VALUE_SIZE,d0
        lea     0(a2,d0.l),a3
        rts

; in:  A2 an element
; out: D0:D1 its value; A2 the next element
next_element:
        jsr     check_break
        move.l  (a2)+,d0
        move.l  (a2)+,d1
        cmpi.l  #UNDEFINED,d0
        beq     io_undefined
        rts

; For a device that takes numbers as they are.
print_values:
        movea.l channel_value,a4
        lea     io_put_text(pc),a5
        bsr.s   each_item
        bra     io_close

statement_print_using:
        moveq   #DEVICE_SCREEN,d0
        moveq   #IO_PRINT,d1
        bsr     open_addressed_output
        jsr     next_string
        jsr     using_begin
        lea     using_number,a4
        lea     using_string,a5
        bsr.s   each_item
        jsr     using_end
        bra     io_close

; Hands on the remaining arguments, and arrays element by element. Changes A2 and A3.
; in:  A4 a routine for a number in D0:D1; A5 one for a string at A0 of length D0.L
each_item:
        jsr     argument_kind
        beq.s   .done
        pea     each_item(pc)
        bra.s   one_item
.done:  rts

; The same for one argument.
; in:  D0.W its kind; A4 and A5
one_item:
        cmpi.w  #STRING_ARGUMENT,d0
        beq.s   .string
        bhi.s   .array
        jsr     next_number
        jmp     (a4)
.string:
        jsr     next_string
        jmp     (a5)
.array: bsr     next_elements
.element:
        bsr     next_element
        jsr     (a4)
        cmpa.l  a3,a2
        blo.s   .element
        rts
