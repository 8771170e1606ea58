"Everyday work in Cuis 5. The timer is that of driver.st."
| time classes |
time := Smalltalk at: #ScriptTimer.
classes := {Morph. String. Number. Collection. SequenceableCollection. Parser}.

time value: 'benchFib' value: [34 benchFib].
time value: 'sieve' value: [1000 benchmark].
time value: 'dictionary' value: [
	| d |
	d := Dictionary new.
	1 to: 100000 do: [:i | d at: i printString put: i].
	(1 to: 100000) inject: 0 into: [:sum :i | sum + (d at: i printString ifAbsent: [0]) \\ 1000003]].
time value: 'sort' value: [
	| seed |
	seed := 1.
	((1 to: 200000) collect: [:i | seed := seed * 75 + 74 \\ 65537]) sort: [:a :b | a <= b]; at: 100000].
time value: 'detect' value: [
	| list sum |
	list := (1 to: 12) asOrderedCollection.
	sum := 0.
	1 to: 500000 do: [:i | sum := sum + (list detect: [:e | e > (i \\ 13)] ifNone: [0])].
	sum].
time value: 'exceptions' value: [
	| count |
	count := 0.
	1 to: 50000 do: [:i | [[Error new signal] ensure: [count := count + 1]] on: Error do: [:e | e return: 0]].
	count].
time value: 'processes' value: [
	| ping pong count |
	ping := Semaphore new.
	pong := Semaphore new.
	count := 0.
	[1 to: 500000 do: [:i | ping wait. count := count + 1. pong signal]] fork.
	1 to: 500000 do: [:i | ping signal. pong wait].
	count].
time value: 'fractions' value: [((1 to: 1500) inject: 0 into: [:sum :i | sum + (1 / i)]) numerator printString size].
time value: 'compiler' value: [
	classes inject: 0 into: [:count :class |
		class selectors do: [:s | (Compiler new compile: (class sourceCodeAt: s) in: class notifying: nil ifFail: [nil]) generate].
		count + class selectors size]].
time value: 'decompiler' value: [
	classes inject: 0 into: [:size :class |
		class selectors inject: size into: [:sum :s | sum + (class >> s) decompile decompileString size]]].
time value: 'morphic' value: [
	| browser window form |
	browser := Browser new.
	window := BrowserWindow open: browser label: 'Browser'.
	form := Form extent: 1024@768 depth: 32.
	(Morph selectors asArray sort first: 40) do: [:s |
		browser setClass: Morph selector: s.
		form getCanvas fullDraw: window].
	window delete.
	form extent].
''
