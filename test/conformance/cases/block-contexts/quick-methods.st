"A method that only answers a field has no bytecodes, so the search for its end reads its header."
| method |
method := Case compile: 'first ^x' in: Point.
(method at: 1) odd and: [method endPC <= method size]
>>> true
