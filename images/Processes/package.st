Package { #name : 'Processes' }
