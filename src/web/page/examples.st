"This is a live Smalltalk. Put the caret on a line,
or select some code, and choose Print it."

3 + 4

100 factorial

(1 to: 20) select: [:n | n isPrime]

(1/3) + (1/6)

[1 / 0] on: ZeroDivide do: [:error | error description]

"Variables stay from one line to the next."

words := 'the quick brown fox' substrings

words collect: [:word | word reversed]

"Try these with the JIT on and off. The animation
beside this window shows the difference too."

32 benchFib

Transcript show: (Demo run: 48); cr

"Change the system while it runs."

Integer compile: 'double ^self * 2'

21 double

"Save the image, and it is here when you come back."

Smalltalk snapshot: true andQuit: false
