; The memory map, and the interpreter's variables.

FIRST_VARIABLE  equ     $400
STACK_FLOOR     equ     $8000
STACK_MARGIN    equ     $3000           ; more than any one statement needs
STACK_TOP       equ     $10000
STRING_BUFFER   equ     $10000
HEAP_START      equ     $20000
CONTROL_BOTTOM  equ     $F0000-FRAME_SIZE
HEAP_RESERVE    equ     4096            ; kept from the control stack, so that a runaway leaves room to type

SCREEN_COLUMNS  equ     72
TYPE_AHEAD_KEYS equ     28
MAX_SOURCE      equ     1000            ; characters in a line that comes from a file
CODE_PER_CHARACTER equ  12              ; bounds on what the compiler makes of one character
TEXT_PER_CHARACTER equ  6

        ram     $E00
; What DELETE ALL clears.
program_state:
program_head:   ds.l    2               ; a line 0, with only LINE_NEXT and LINE_NUMBER
recent_line:    ds.l    1               ; where the last search ended
known_links:    ds.l    1
heap_top:       ds.l    1
free_blocks:    ds.l    2               ; a free block of no size, which heads the others
scratch_blocks: ds.l    1
control_top:    ds.l    1
appended_first: ds.l    1               ; the lines that APPEND has read so far
appended_last:  ds.l    1               ; 0 unless APPEND is under way
step_number:    ds.l    1               ; the line that the STEP key runs next
program_is_secret: ds.b 1
saves_in_secret: ds.b   1               ; SECRET has been given
        even
buckets:        ds.l    BUCKETS
program_state_end:

; What OLD and INIT clear too.
run_state:
function_lines: ds.l    26              ; the DEF of each FN
unit_lines:     ds.l    CONDITIONS      ; the target of each ON
busy_units:     ds.b    1               ; a bit for each condition
raised_conditions: ds.b 1
run_state_end:

current_line:   ds.l    1
data_line:      ds.l    1
data_item:      ds.l    1               ; 0 if the next is on a later line
exact_integers: ds.l    1               ; INTEGER if FUZZ lets integers be compared as they are, else NO_MARK
function_parameter: ds.l 2
file_line:      ds.l    1               ; the line that OLD or APPEND is at, or 0
append_target:  ds.l    1
append_step:    ds.l    1
assigned_string: ds.l   1
string_end:     ds.l    1               ; in STRING_BUFFER
machine_code_result: ds.l 1             ; the variable for it, while machine code runs; else 0
next_argument:  ds.l    1               ; the end of its record
argument_variable: ds.l 1
address_primary: ds.l   1
address_secondary: ds.l 1
arguments_left: ds.w    1
separator:      ds.b    1
address_sign:   ds.b    1
running:        ds.b    1
tracing:        ds.b    1
exact_case:     ds.b    1               ; SET NOCASE
keys_enabled:   ds.b    1               ; SET KEY
user_key:       ds.b    1               ; pressed, and not yet served
break_count:    ds.b    1
break_is_new:   ds.b    1               ; 1 until a wait for keys has seen it
        even
exclude_level:  ds.b    1
input_mode:     ds.b    1               ; the host port's mode for the latest key

; The compiler.
attempt_frame:  ds.l    1
fault_position: ds.l    1               ; the furthest that any attempt came
current_form:   ds.l    1
parameter_name: ds.l    1               ; inside a DEF
entered_number: ds.l    1               ; negative for an immediate line
argument_state:                         ; these two are saved as one long
argument_count: ds.w    1
argument_end:   ds.w    1               ; the end of the last argument's code
needs_number:   ds.b    1
push_pending:   ds.b    1
short_names:    ds.b    1
strip_level:    ds.b    1               ; EXCLUDE's level for this line
name_buffer:    ds.b    MAX_NAME+3
source_line:    ds.b    MAX_SOURCE+4    ; ended by CR

; The line editor.
edit_length:    ds.w    1
edit_cursor:    ds.w    1
edit_width:     ds.w    1
last_length:    ds.w    1
auto_number:    ds.l    1               ; the next to offer, or 0
auto_step:      ds.l    1
line_is_held:   ds.b    1               ; 1 if it had a syntax error, and waits to be mended
command_mode:   ds.b    1               ; `input_mode` for the last line entered at the prompt
        even
keys_ahead:     ds.w    1
type_ahead:     ds.b    TYPE_AHEAD_KEYS
edit_buffer:    ds.b    MAX_SOURCE+4
last_entered:   ds.b    MAX_SOURCE+4
variables_end:

immediate_line: ds.b    LINE_CODE+(MAX_SOURCE+8)*(CODE_PER_CHARACTER+TEXT_PER_CHARACTER)
        assert  *<=STACK_FLOOR
        endram

; The text is made here, and then moved down to the end of the code.
TEXT_BUFFER     equ     immediate_line+LINE_CODE+(MAX_SOURCE+8)*CODE_PER_CHARACTER
