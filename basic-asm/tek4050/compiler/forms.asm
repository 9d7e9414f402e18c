; The syntax of every statement and function.
;
; A form is a keyword, a pattern for what follows it, and a routine. The first form that fits is compiled.
; In a pattern a word in capitals is a keyword, and ( ) , ; : = stand for themselves.
;
; arguments of a handler            operands in the code                  the rest
;   n  number    s  string            x  number      y  string              [ ]  once or not at all
;   e  either                         ^  push it                            { }  any number of times
;   v  numeric variable               o  a function's number, with or       ?    a comma or a semicolon
;   w  string variable                   without parentheses                -    a comma that is dropped
;   t  either                         q  the same for a string              $    a dollar sign, or none
;   a  as o                           u  the operand of NOT                 @    an I/O address, or none
;   l  line number                    k  link        j  list of links       %    the @ or % of WBYTE
;   f  format of PRINT USING          b  link to the end of a block              a blank is listed
;                                     m  numeric name   p  any name         _    likewise, but never a second
; the form's routine                  0  the end of a list                  r    a remark
;   &  is a statement's handler       c  constant of DATA                   .    the end of the statement
;   ~  is a function's handler        d  item of DIM
;   !  is an operation                i  the rest of the line, as a string
;   +  is a function of a float
;   *  compiles the rest itself

        ram     0
FORM_SIZE:      ds.w    1
FORM_KEYWORD:   ds.w    1
FORM_ROUTINE:   ds.l    1
FORM_NEEDS_NUMBER: ds.b 1
FORM_KIND:      ds.b    1
FORM_PATTERN:
        endram
NUMBERED        equ     $100            ; with a kind of line: the statement needs a line number

any_form macro  word, pattern, ending, routine, kind
.form\@:
        dw      .end\@-.form\@,KW_\word
        dl      \routine
        dw      \kind+0
        db      \pattern,\ending,0
        even
.end\@:
        endm

; A function.
form    macro   word, pattern, routine
        any_form \word,\pattern,"",\routine
        endm

; A statement whose pattern says what becomes of the routine.
threaded macro  word, pattern, routine, kind
        any_form \word,\pattern,".",\routine,\kind
        endm

; A statement that a handler carries out.
handled macro   word, pattern, routine
        any_form \word,\pattern,"&.",\routine
        endm

; A statement for the 4907 disk or for Option 30.
absent  macro   word, pattern
        any_form \word,\pattern,"!.",op_no_hardware
        endm

statement_forms:
        threaded LET,"*",compile_assignment
        handled LET,"v=v MPY v",statement_mpy
        handled LET,"v=TRNa",statement_trn
        handled LET,"v=INVa",statement_inv
        handled LET,"v=RSUMa",statement_rsum
        handled LET,"v=CSUMa",statement_csum
        threaded REM,"!r",op_next_line,REMARK_LINE

; Control
        threaded IF,"x THEN !k",op_if
        threaded IF,"x THEN !b",op_block_if,NUMBERED|IF_LINE
        threaded ELSE,"!b",op_else,NUMBERED|ELSE_LINE
        threaded GO,"TO !k",op_go_to
        threaded GO,"TO x OF !j",op_go_to_of
        threaded GOSUB,"!k",op_gosub
        threaded GOSUB,"x OF !j",op_gosub_of
        threaded RETURN,"!",op_return
        threaded FOR,"*",compile_for,NUMBERED|FOR_LINE
        threaded NEXT,"!m",op_next,NEXT_LINE
        threaded DO,"!",op_do,NUMBERED|DO_LINE
        threaded EXIT,"IF x!b",op_exit_if,NUMBERED|EXIT_LINE
        threaded LOOP,"!",op_loop,NUMBERED|LOOP_LINE
        threaded END,"!",op_end
        threaded END,"IF !",op_next_line,NUMBERED|END_IF_LINE
        threaded END,"SUB !",op_end_sub,END_SUB_LINE
        threaded SUB,"!m[(p{?p})]0",op_sub,NUMBERED|SUB_LINE
        threaded LOCAL,"!p{?p}0",op_local
        handled CALL,"s{?e}",statement_call
        threaded CALL,"*",compile_sub_call
        threaded DEF,"FN*",compile_def,NUMBERED
        threaded STOP,"!",op_stop
        handled RUN,"",run_after_statement
        threaded RUN,"!k",op_run_from
        handled WAIT,"",statement_wait
        threaded ON,"SIZE THEN !k",op_on_size,NUMBERED
        threaded ON,"EOF (x) THEN !k",op_on_eof,NUMBERED
        threaded ON,"TIMEOUT THEN !k",op_on_timeout,NUMBERED
        threaded ON,"EOI THEN !k",op_on_eoi,NUMBERED
        threaded ON,"FULL THEN !k",op_on_full,NUMBERED
        threaded ON,"SRQ THEN !k",op_on_srq,NUMBERED
        threaded OFF,"SIZE !",op_off_size
        threaded OFF,"EOF (x)!",op_off_eof
        threaded OFF,"TIMEOUT !",op_off_timeout
        threaded OFF,"EOI !",op_off_eoi
        threaded OFF,"FULL !",op_off_full
        threaded OFF,"SRQ !",op_off_srq

; Input and output
        handled PRINT,"@[e{?e}[;][-]]",statement_print
        handled PRINT,"@_USING f:[e{?e}][;][-]",statement_print_using
        threaded IMAGE,"!i",op_next_line,IMAGE_LINE
        handled INPUT,"@t{,t}",statement_input
        handled READ,"@t{,t}",statement_read
        threaded DATA,"!c{,c}0",op_next_line,DATA_LINE
        handled RESTORE,"",restore_data
        threaded RESTORE,"!k",op_restore_to
        handled ALTER,"s,w",statement_alter
        handled CCINPUT,"w",statement_ccinput
        handled WRITE,"@[e{?e}]",statement_write
        handled FIND,"@n",statement_find
        handled MARK,"@n,n",statement_mark
        handled KILL,"@n",statement_kill
        handled TLIST,"@",statement_tlist
        handled CLOSE,"@",statement_close
        handled OLD,"@",statement_old
        handled SAVE,"@[l[,l]]",statement_save
        handled APPEND,"@n[,n]",statement_append
        handled SECRET,"@",statement_secret
        handled WBYTE,"%[n{,n}]:[n{,n}]",statement_wbyte
        handled WBYTE,"n{,n}",statement_wbyte
        handled RBYTE,"v{,v}",statement_rbyte
        handled POLL,"v,v;n[,n]{;n[,n]}",statement_poll

; Graphics
        handled MOVE,"@n,n",statement_move
        handled DRAW,"@n,n",statement_draw
        handled RMOVE,"@n,n",statement_rmove
        handled RDRAW,"@n,n",statement_rdraw
        handled ROTATE,"n",statement_rotate
        handled SCALE,"n,n",statement_scale
        handled WINDOW,"n,n,n,n",statement_window
        handled VIEWPORT,"n,n,n,n",statement_viewport
        handled AXIS,"@[n,n[,n,n]]",statement_axis
        handled GIN,"@v,v",statement_gin
        handled POINTER,"v,v,w",statement_pointer
        handled PAGE,"@",statement_page
        handled HOME,"@",statement_home
        handled COPY,"",statement_copy
        handled DASH,"n",statement_dash
        handled FONT,"n",statement_font
        handled CHARSIZE,"n",statement_charsize
        handled HATCH,"ROTATE n",statement_hatch_rotate
        handled HATCH,"SPACE n",statement_hatch_space
        handled HATCH,"ALIGN n,n",statement_hatch_align
        handled HATCH,"@n,n",statement_hatch
        handled CENTROID,"n,n,v,v",statement_centroid

; Variables, modes and the program
        threaded DIM,"d{,d}!",op_next_line
        handled DELETE,"ALL ",statement_delete_all
        handled DELETE,"l[,l]",statement_delete_lines
        threaded DELETE,"!p{,p}0",op_delete
        handled INIT,"",statement_init
        handled FUZZ,"n[,n]",statement_fuzz
        handled SET,"RADIANS ",set_radians
        handled SET,"DEGREES ",set_degrees
        handled SET,"GRADS ",set_grads
        handled SET,"CASE ",set_case
        handled SET,"NOCASE ",set_nocase
        handled SET,"TRACE ",set_trace
        handled SET,"NORMAL ",set_normal
        handled SET,"KEY ",set_key
        handled SET,"NOKEY ",set_nokey
        handled LIST,"@[l[,l]]",statement_list
        handled RENUMBER,"[n[,n[,n[,n]]]]",statement_renumber
        handled EXCLUDE,"n",statement_exclude

; The 4907 disk
        absent  UNIT,"x"
        absent  CREATE,"y[,y];x,x"
        absent  ASSIGN,"y;y"
        absent  OPEN,"y[,y];x,y,y"
        absent  CLOSE,"x"
        absent  DIRECTORY,"@[x[,y]]"
        absent  OLD,"y[,y]"
        absent  SAVE,"y[,y][;x[,x]]"
        absent  APPEND,"y[,y];x[,x]"
        absent  KILL,"y"
        absent  COPY,"y,x TO y,x"

; Option 30
        absent  ROPEN,"x"
        absent  RAPPEND,"x"
        absent  RCLOSE,""
        absent  RREPLACE,"x,x"
        absent  RDELETE,"x"
        absent  RINIT,""
        absent  VISIBILITY,"x,x"
        absent  STPOINT,"x,x,x"
        absent  BLINK,"x,x,x"
        absent  FIX,"x"
        absent  CURSOR,"x"
        absent  BRIGHTNESS,"x"

; An expression typed by itself
        handled NONE,"e",statement_print
        handled NONE,"n",statement_print
        dw      0

function_forms:
        form    INT,"o!",op_int
        form    ABS,"o!",op_abs
        form    NOT,"u!",op_not
        form    SGN,"o+",float_sgn
        form    SQR,"o+",float_sqr
        form    EXP,"o+",float_exp
        form    LOG,"o+",float_log
        form    LGT,"o+",float_lgt
        form    SIN,"o+",float_sin
        form    COS,"o+",float_cos
        form    TAN,"o+",float_tan
        form    ASN,"o+",float_asn
        form    ACS,"o+",float_acs
        form    ATN,"o+",float_atn
        form    RND,"o+",float_rnd
        form    PI,"!",op_pi
        form    ANGLE,"(x^,x)!",op_angle
        form    FN,"*",compile_fn_call
        form    LEN,"q!",op_len
        form    ASC,"q!",op_asc
        form    ASC,"(y^,x)!",op_asc_at
        form    VAL,"q!",op_val
        form    POS,"(y^,y^,x)!",op_pos
        form    SEARCH,"(s,s,n)~",function_search
        form    UBOUND,"(e,n)~",function_ubound
        form    SUM,"a~",function_sum
        form    DET,"~",function_det
        form    AREA,"(n,n)~",function_area
        form    DISTANCE,"(n,n)~",function_distance
        form    INSIDE,"(n,n,n,n)~",function_inside
        form    TYP,"a~",function_typ
        form    MEMORY,"~",function_memory
        form    SPACE,"~",function_space
        form    RMEMORY,"!",op_no_hardware
        form    RSPACE,"!",op_no_hardware
        dw      0

string_function_forms:
        form    CHR,"$o!",op_chr
        form    STR,"$o!",op_str
        form    SEG,"$(y^,x^,x)!",op_seg
        form    TABLE,"$(s,s)~",function_table
        form    TRIM,"$(s)~",function_trim
        dw      0

replace_forms:
        form    REP,"$(y^,x^,x)!",op_rep
        dw      0
