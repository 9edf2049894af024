### The sheet reader: a sheet that waits to be confirmed, with a menu over each column and beside each row.

reading_under_way = Reading the sheet…
reading_too_large = This sheet has more rows or columns than the service reads, or too long a line. Copy just the list into
    a new sheet.
reading_too_many = This page takes fewer than { $most } items.
reading_try_again = Try again
reading_leave = Leave this sheet
reading_title = Is this what your sheet means?
reading_lead = Each menu is set to a guess. Change any that is wrong, and correct any cell. Your file stays as it is.
# The link is reading_rent_link.
reading_like_rooms = These look like rooms. To share a home, { $link }.
reading_rent_link = use the Rent page
reading_faults = To be mended, here or afterwards
reading_doubts = Worth a look
reading_show = Show me
reading_choose = Choose
reading_replace = That is right: replace my list
reading_add = Add it to my list
reading_go_on = Go on, and fill in the rest on the list
reading_confirm = That is right

## The people.

reading_people = The people
reading_person_label = Person { $number } in the sheet
# A button that takes the name off the list of people.
reading_no_person = { $name } is no person
reading_add_person = Add somebody
# The name of somebody who has none yet. A number may follow it.
reading_new_person = Person
# The name of the one person of a sheet that has one ranking for all.
reading_everybody = Everybody

## The tabs, and their menus, which are narrow.

reading_only_tab = Your sheet
reading_tab = Tab “{ $tab }”
reading_use_tab = Use “{ $tab }”
reading_turned = Each row is a person
# The place is such as B2, 2 or B.
reading_place =
    { $kind ->
        [cell] Cell { $place }
        [row] Row { $place }
       *[column] Column { $place }
    }{ $has_tabs ->
        [yes] {" "}of { $tab }
       *[no] {""}
    }
reading_role =
    { $role ->
        [name] Item’s name
        [amount] Agreed value
        [owed] Debt against it
        [separate] Owner’s separate part
        [holder] Who has it now
        [to] Who gets it
        [count] How many
        [sale] Would sell for
        [remarks] Remarks to print
        [person] Whose row this is
        [implied] Worked out from the rest
       *[nothing] Not used
    }
reading_room_role =
    { $role ->
        [name] Room’s name
        [count] Sleeps
        [to] Promised to
        [person] Whose row this is
       *[nothing] Not used
    }
# The person may be reading_rows_person.
reading_own_role =
    { $role ->
       *[values] { $person }: own values
        [award] { $person }: what they get
        [holds] { $person }: what they hold
        [ranks] { $person }: ranks, 1 is best
        [ticks] { $person }: ticks for wishes
        [list] { $person }: list of items
        [separate] { $person }: separate part
    }
reading_rows_person = That row’s person
reading_somebody_elses = Somebody else’s…
reading_kind =
    { $kind ->
        [heading] Heading
        [total] Total
        [shares] The shares
        [limits] Most each can pay
       *[nothing] Not used
    }
reading_room_kind =
    { $kind ->
        [thing] Room
        [heading] Heading
        [total] Total
        [rent] The rent
        [limits] Budgets
       *[nothing] Not used
    }
reading_fate_title = Where it goes
# The place is reading_place.
reading_fate_label = Where it goes: { $place }
reading_fate_as_cells = as its cells say
# An account is an advance, a loan or a credit.
reading_fate_to =
    { $kind ->
        [account] is of { $person }
        [room] promised to { $person }
       *[item] goes to { $person }
    }
reading_fate_outside = { $person }’s, outside the shares
reading_fate_sold = to be sold
reading_fate_with = with { $item }
reading_fate_with_another = with another item

## What holds for the whole sheet. Each label is followed by the choices of its menu.

reading_word_means = “{ $word }” means
reading_unchosen = Choose…
reading_sense =
    { $means ->
        [everyone] Everyone, equally
        [sold] To be sold
        [zero] A value of 0
       *[nothing] Nothing, as if blank
    }
reading_somebody_else = Somebody else
reading_blanks = A blank value means
reading_blanks_unsaid = No opinion
reading_blanks_zero = 0: not wanted
reading_one_figure = Where one sum is needed, take
reading_mean = The average
reading_highest = The highest
reading_lowest = The lowest
reading_recipients = That of whoever gets it
reading_room_figure = A figure for a shared room is for
reading_one_place = One place
reading_whole_room = The whole room
reading_pieces_figure = Where there are several, a figure is for
reading_one_piece = One piece
reading_all_pieces = All together
reading_decimal = Numbers are written as

## What comes of it.

reading_outcome = What comes of it
reading_one_list = This is one list for everybody.
# The people have only commas between them, and each is a reading_person_terms.
reading_between = Between { $people }.
reading_person_terms =
    { $person }{ $has_share ->
        [yes] {" "}(share { $share })
       *[no] {""}
    }{ $has_limit ->
        [yes] {" "}(can pay { $limit })
       *[no] {""}
    }
reading_nobody = Nobody is named yet.
reading_no_items = No row is read as an item. A sheet needs a row for each item, below its headings.
reading_rent = The rent is { $rent }.
reading_unused = Not used
reading_whole_tab = The whole tab “{ $tab }”
reading_more_unused = and { $count } more
reading_only_sums_unused = Only sums that follow from the rest.
reading_all_used = Every cell is used.
