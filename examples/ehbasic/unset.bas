10 PRINT "SCORE";S;" NAME [";N$;"]"
