### What is said of a sheet and its plan.

## Names that are made.

owed_on = Owed on { $item }
separate_part_of = Separate part of { $item }
unnamed_line = Item { $number }
unnamed_person = Person { $number }
line_of_sheet =
    { $has_tabs ->
        [yes] { $tab }, line { $number }
       *[no] line { $number }
    }

## What was guessed.

layout_is_open = Each row is read as an item. If each row is a person, say so above the sheet. If it is one person's bid,
    say which column names that person.
people_and_items_may_swap = Check that the people and the items have not changed places.
decimal_mark_is_open = No cell shows whether the mark in “{ $text }” parts the thousands or the decimals. Check the sums.
column_may_be_no_persons = “{ $heading }” is read as a person, but it is unlike the others.
column_seems_counts = “{ $heading }” is read as how many there are of each item.
column_may_be_names = “{ $heading }” is left out, but it may be what names the items.
column_is_left_out = “{ $heading }” is left out. If it is a person's, or is a value or a debt, say so.
column_comes_off =
    { $own ->
        [yes] “{ $heading }” comes off the value. It is read as the owner's separate part, but it may be a debt.
       *[no] “{ $heading }” comes off the value. It is read as a debt, but it may be somebody's separate part.
    }
concealed_is_left_out = What is hidden or struck out in the workbook is left out: { $names }.
figures_seem_ranks = The numbers are read as ranks, with 1 the most wanted. If more is better, they are values.
figures_seem_awards = The sums are read as what each person gets. They may be what each holds now, or each one's own values.
items_seem_chores = The items are read as chores, so a higher number is worse.
ticks_seem_wishes = A mark is read as “I would like it”. It may mean that the person gets the item.
marks_may_be_wishes = A mark is read as “this person gets it”. It may mean only that the person would like it.
people_are_from_cells = The people are taken from “{ $heading }”: { $people }. Check that nobody is missing, and that each is a person.
word_seems_joint = Under “{ $heading }”, “{ $word }” is read as { $people } together, and not as a person. If it is a person, say
    so under what “{ $word }” means.
column_seems_joint = “{ $heading }” is read as what { $people } own together, and their own columns as what each holds
    now. If it is a person, add them, and say what each column is.
column_seems_recipients = “{ $heading }” is read as who gets each item.
column_seems_holders = “{ $heading }” is read as who has each item now, and promises nobody anything. If it says who is to get
    the item, say so.
column_names_people = “{ $heading }” names people, and is not used. If it says who has an item or who gets it, say so.
words_name_nobody = Check what is meant by { $words }, since nobody is called so.
rows_seem_totals =
    { $count ->
        [one] { $names } is read as a total, and left out. Check that it is no item.
       *[other] { $names } are read as totals, and left out. Check that they are no items.
    }
totals_do_not_add_up =
    { $count ->
        [one] { $names } is read as a total, and left out. It is not the sum of the items, so check that no figure is missing or misread.
       *[other] { $names } are read as totals, and left out. The items do not come to the figures of { $wrong }, so check that no figure is missing or misread.
    }
rows_may_be_totals =
    { $count ->
        [one] { $names } is read as an item, but may be worked out from other rows.
       *[other] { $names } are read as items, but may be worked out from other rows.
    }
rows_seem_debts =
    { $count ->
        [one] { $names } has no minus sign, but is read as a debt.
       *[other] { $names } have no minus sign, but are read as debts.
    }
rows_may_be_debts = Everyone gives the same sum, or nearly, for { $names }. If that is a debt, or money that can be split, say so.
row_seems_advances = { $names } is read as what each person has had already.
row_seems_limits = { $names } is read as the most that each person can pay.
row_seems_shares = { $names } is read as each person's share.
rows_have_no_figure =
    { $count ->
        [one] { $names } has no figure, and is left out.
       *[other] { $names } have no figure, and are left out.
    }
rows_may_be_no_rooms =
    { $count ->
        [one] { $names } is read as a room, but may be a bill or the budgets.
       *[other] { $names } are read as rooms, but may be bills or the budgets.
    }
rows_are_marked =
    { $count ->
        [one] { $names } is marked “{ $mark }” under “{ $heading }”, and is divided like the rest. Leave it out if it should not be.
       *[other] { $names } are marked “{ $mark }” under “{ $heading }”, and are divided like the rest. Leave out any that should not be.
    }
remarks_name_somebody = A remark names somebody beside { $names }. It changes nothing, so say if the item is theirs, or if they paid it.
figure_is_rough = “{ $text }” is taken as { $figure }.
word_counts_as_zero = “{ $text }” is taken as a value of 0.
room_is_shared =
    { $whole ->
        [yes] Is a figure for { $names } for one place in it, or for the whole room? It is read as the whole room, since the
            figures then add up to the rent.
       *[no] Is a figure for { $names } for one place in it, or for the whole room? It is read as one place.
    }
title_seems_rent = The rent of the whole home is taken from “{ $text }”. Check that sum.
places_are_spare = The rooms have more places than there are people, so somebody may pay for one place and have the whole room.
    If a column stands for a couple, leave out “{ $heading }”.
debt_seems_owed_on = “{ $debt }” is taken to go with “{ $item }”, so whoever gets that takes it on.
tabs_seem_peoples = Each of these tabs is read as one person's own values: { $people }.
tab_is_added = The tab “{ $tab }” is read as more of the same list.
tab_is_left_out = The tab “{ $tab }” has a list too, and is left out.

## What a plan leaves open.

award_is_uneven = The parts of “{ $item }” do not add up to the whole. All of it is given out, in the ratio of those parts.
blank_counts_at_amount = Where a person's value is blank, the item's agreed value counts for them. Say so if a blank means 0.
figures_differ = A debt, or what is decided, counts at one sum, but people give different ones. Check the sum that is
    taken. If the columns say what each person holds, and not what each thinks, say so.
most_figures_are_unused = Most of the sheet's numbers are not used. Check what each column is.
several_currencies = The sums are in different currencies: { $signs }. Nothing is converted, so write them all in one.

## What must be mended.

no_items = No row is an item. Say which rows are, and which column has their names.
too_few_people = At least two people are needed. Add them, or say which column is whose.
people_need_names = Give each person a name of their own.
column_is_nobodys = Say whose this column is.
formula_has_no_value = This formula has no saved value. Type the sum, or save the workbook again in a spreadsheet program.
figure_is_merged = This cell is merged with the one above. Give each item a figure of its own.
number_unread = “{ $text }” cannot be read like the sheet's other numbers. Correct it, or change the decimal mark.
no_number = “{ $text }” is no number. Correct it, or say what it means.
percentage_among_sums = A percentage stands among sums. Write the sum that it stands for.
no_person = “{ $text }” names nobody. Correct it, or say what it means.
no_share = “{ $text }” is no share. Write one such as 2, 60% or 1/3.
row_is_nobodys = This row gives nothing to anybody. It needs a figure in a person's column, or a person's name and a figure.
no_count = A count must be a whole number from 1 to 65,535.
no_one_rent = The row of the rent must have one sum, above 0.
shares_make_no_whole = Give everyone a share. If they are percentages or fractions, they must make a whole.
two_opinions = This person has another figure for the item already. Keep one of their columns.
cells_disagree = These cells say different things of one item. Make them agree.
value_is_blank = Some values are blank. Fill them in, or say that a blank means 0.
has_no_figure = “{ $item }” needs a sum. Type one, or leave its row out.
whose_is_it = Say whose “{ $item }” is.
is_no_room = “{ $item }” can only be a room, with a place for each person who is promised it. Change it, or leave it out.
goes_with_no_item = “{ $item }” goes with a row that is no other item. Choose another, or none.
name_too_long = “{ $text }” has more than { $most } characters. Shorten it.
line_is_refused = “{ $item }” cannot be settled as it stands. { $reason }
estate_is_refused = This cannot be settled as it stands. { $reason }
