% Runs Aleph on a task, with the task's own settings.
%
%     swipl run_aleph.pl -- ALEPH STEM                       learns from all the examples
%     swipl run_aleph.pl -- ALEPH STEM FOLD FOLDS SCRATCH    holds out the fold that Meno would, and ends with
%                                                            a line that gives the accuracy on it
:- initialization(main, main).

main([Aleph, Stem|Validation]) :-
    consult(Aleph),
    file_directory_name(Stem, Folder),
    working_directory(_, Folder),
    run(Validation, Stem).

run([], Stem) :-
    read_all(Stem),
    induce.
run([FoldText, FoldsText, Scratch], Stem) :-
    atom_number(FoldText, Fold),
    atom_number(FoldsText, Folds),
    directory_file_path(Scratch, training, Training),
    hold_out(Stem, f, Fold/Folds, Training, Positives),
    hold_out(Stem, n, Fold/Folds, Training, Negatives),
    read_all(Stem, Training),
    noset(test_pos),
    noset(test_neg),
    induce,
    include(is_proved, Positives, Hits),
    exclude(is_proved, Negatives, Rejections),
    maplist(length, [Positives, Negatives, Hits, Rejections], [P, N, TP, TN]),
    Accuracy is (TP + TN) / (P + N),
    format('~N~6f~n', [Accuracy]).

hold_out(Stem, Extension, Fold/Folds, Training, HeldOut) :-
    file_name_extension(Stem, Extension, Source),
    read_file_to_terms(Source, Examples, []),
    findall(Example, ( nth0(Index, Examples, Example), Index mod Folds =:= Fold ), HeldOut),
    file_name_extension(Training, Extension, Target),
    setup_call_cleanup(open(Target, write, Out),
                       forall(( nth0(Index, Examples, Example), Index mod Folds =\= Fold ), portray_clause(Out, Example)),
                       close(Out)).

is_proved(Example) :- catch(Example, error(existence_error(procedure, _), _), fail), !.
