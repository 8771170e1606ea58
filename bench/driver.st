"Runs script.st in Cuis 5 on any VM, and quits. rows.txt names the rows to run, and runs.txt says how often.
The timer adds a line to results.txt after each run, and the script's answer goes last."
| runs results record |
Utilities classPool at: #AuthorName put: 'script'; at: #AuthorInitials put: 's'.
"The image's dateSortingValue searches a string from index 0, which VMs of its day allowed and Cog now refuses."
CompiledMethod compile: 'dateSortingValue ^0'.
Smalltalk at: #ScriptArgument put: 'rows.txt' asFileEntry textContents.
runs := 'runs.txt' asFileEntry textContents asNumber.
results := FileStream concreteStream new open: 'results.txt' asFileEntry pathName forWrite: true.
record := [:fields |
	fields do: [:each | results nextPutAll: each] separatedBy: [results tab].
	results newLine; flush].
Smalltalk at: #ScriptTimer put: [:name :work |
	((Smalltalk at: #ScriptArgument) substrings includes: name) ifTrue: [
		[runs timesRepeat: [
			| start result elapsed |
			start := Time localMicrosecondClock.
			result := work value.
			elapsed := Time localMicrosecondClock - start.
			record value: {name. (elapsed / 1000.0) printString. result printString}]]
				on: Error do: [:error | record value: {name. 'error'. error description}]]].
[[record value: {Compiler evaluate: 'script.st' asFileEntry textContents}]
	on: Error do: [:error | record value: {''. 'error'. error description}].
results close.
Smalltalk quitPrimitive] forkAt: Processor userSchedulingPriority + 1
