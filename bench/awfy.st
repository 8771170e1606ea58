"Are We Fast Yet in Cuis 5, where each benchmark checks its own result. The timer is that of driver.st."
ChangeSet fileIn: 'Awfy.st' asFileEntry.
#((DeltaBlue 1200) (Richards 10) (Json 20) (CD 100) (Havlak 15) (Bounce 300) (List 300) (Mandelbrot 500)
	(NBody 250000) (Permute 200) (Queens 200) (Sieve 600) (Storage 200) (Towers 120)) do: [:row |
	(Smalltalk at: #ScriptTimer)
		value: row first asString
		value: [(Smalltalk at: ('Awfy', row first) asSymbol) new innerBenchmarkLoop: row second]].
''
