; Tables of a page or two.

        align   256

; Quarter squares, which multiply two bytes: a*b = (a+b)^2/4 - (a-b)^2/4.
SUM_SQUARES_LOW:
        rept    512,n
        db      lo(n*n/4)
        endr
SUM_SQUARES_HIGH:
        rept    512,n
        db      hi(n*n/4)
        endr
DIFFERENCE_SQUARES_LOW:
        rept    512,n
        db      lo((n-255)*(n-255)/4)
        endr
DIFFERENCE_SQUARES_HIGH:
        rept    512,n
        db      hi((n-255)*(n-255)/4)
        endr

; Each byte as a float: its exponent, and its top byte.
BYTE_EXPONENTS:
        db      0
        rept    8,bit
        ds      1<<bit, EXPONENT_OF_ONE+bit
        endr
BYTE_MANTISSAS:
        db      0
        rept    8,bit
        rept    1<<bit,rest
        db      rest<<(7-bit)
        endr
        endr
