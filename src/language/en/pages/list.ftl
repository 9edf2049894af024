### The people, the list and the saved work of Settle, Rent and Draft.

## The people

list_people = The people
# Stands for a name that has not been typed yet.
list_nameless_person = person { $number }
list_person_name = Name of person { $number }
list_name = Name
list_add_person = Add a person
list_remove_person = Remove person { $number }
list_removed_person = Removed { $person }.

## Undoing

list_undo = Undo
list_dismiss = Dismiss
list_put_back = Put it back
list_removed_item = Removed “{ $item }”.
list_pasted = Pasted some values.
list_cleared = Cleared the page.
list_sheet_taken =
    { $added ->
        [yes] Added the sheet.
       *[no] Replaced the list.
    }
list_opened = Opened the saved work.
list_brought_back = Brought the earlier work back.

## Sheets and saved work

list_paste = Paste a spreadsheet here
list_paste_hint = Paste a spreadsheet or a list here, or type below.
list_open = Open a sheet or saved work
list_save = Save the work as a file
list_start_again = Start again
list_bring_back = Bring back my earlier work
list_reread = Change how my sheet is read
# The name of a file of saved work, without its ending.
list_file_name =
    { $page ->
        [settle] settle
        [rent] rent
       *[other] { $page }
    }
list_too_large = This page takes files of up to 16 MB.
list_saved_without = The file leaves out the values that were given unseen. They stay on this device only.
list_unkept = This device cannot keep all of this work. Keep this tab open, or save the work as a file.
list_damaged = This file of saved work is damaged, so it could not be opened.
list_other_page = This work was saved on the page “{ $page ->
        [settle] Settle
        [rent] Rent
        [draft] Draft
        [explore] Explore
       *[other] { $page }
    }”. Open it there.
list_newer = This work was saved by a newer release of crossout. Open it there.
# Goes to the field that must be mended.
list_show_me = Show me
list_try_again = Try again

## The list

list_title =
    { $rooms ->
        [yes] The rooms
       *[no] The items
    }
list_keys = Enter goes to the next cell, and the arrow keys move about.
# On a phone, about 18 letters show.
list_column =
    { $column ->
        [room] Room
        [sleeps] Sleeps
        [figures] Figures are for
        [promised] Promised to
        [kind] What it is
        [agreed] Agreed value
        [sum] Sum
        [to] Who gets it
        [whose] Whose
        [count] How many
        [rank] Rank
        [value] Value
       *[item] Item
    }
# A burden is a chore, as Draft calls it.
list_kind =
    { $kind ->
        [debt] Debt
        [fund] Money to split
        [chore] Chore
        [burden] Burden
        [advance] Had already
        [loan] Owes the others
        [credit] To be paid back to somebody
        [out] Left out
       *[thing] Thing
    }
# Stands for a name that has not been typed yet.
list_nameless_item =
    { $room ->
        [yes] room { $number }
       *[no] item { $number }
    }
list_item_name =
    { $room ->
        [yes] Name of room { $number }
       *[no] Name of item { $number }
    }
list_item_name_hint =
    { $room ->
        [yes] Name of the room
       *[no] Name of the item
    }
# What a screen reader calls each control of a row.
list_control =
    { $control ->
        [kind] What { $item } is
        [agreed] Agreed value of { $item }
        [value] Value of { $item }
        [rank] Rank of { $item }
        [count] How many of { $item }
        [sleeps] People who sleep in { $item }
        [figures] The figures of { $item } are for
        [sale] Sale price of { $item }
        [tax] Tax on { $item }
        [with] { $item } goes with
        [holder] { $item } is held by
        [to] { $item } goes to
        [promised] { $item } is promised to
        [whose] { $item } is whose
        [remark] Remark on { $item }
        [remove] Remove { $item }
       *[more] More about { $item }
    }
# The field for what an item is worth to a person.
list_value_to = { $item } to { $person }
# In a narrow blank field, which counts at the agreed value.
list_as_agreed = as agreed
list_on_its_own = on its own
list_with = with { $item }
list_follows = Follows its item
# The menu of who gets an item or a room.
list_fate =
    { $fate ->
        [nobody] Nobody
        [several] Several people
        [choose] Choose…
        [split] Split
        [sold] To be sold
       *[open] Undecided
    }
list_unfold = More
list_part = { $person }’s part
list_part_of = { $person }’s part of { $item }
list_promised_to = Promised to { $person }
list_figures_for = The figures are for
list_for_each =
    { $room ->
        [yes] one place
       *[no] one piece
    }
list_for_all =
    { $room ->
        [yes] the whole room
       *[no] all together
    }
list_sale = Would sell for, after costs
list_no_sale = no sale
list_holder = Who has it now
list_no_holder = Nobody, or all
# Its menu has "on its own", and "with" each other item.
list_goes = It goes
list_tax = Tax on drawing it, in %
list_outside = It is outside the shares, as a bequest is
list_remark = Remark for the agreement

## Facts in small print below an item, with semicolons between

# Each part is a name and a number.
list_fact_split = split as { $parts }
list_fact_pieces =
    { $all ->
        [yes] { $count } pieces, with figures for all together
       *[no] { $count } pieces, with figures for one
    }
list_fact_count =
    { $all ->
        [yes] { $count } of them, with figures for all together
       *[no] { $count } of them, with figures for one
    }
list_fact_with = goes with { $item }
list_fact_holder = held by { $person }
list_fact_to = goes to { $person }
list_fact_sold = to be sold
list_fact_sale = would sell for { $sum }
list_fact_tax = tax { $rate }%
list_fact_outside = outside the shares

## The balance sheet

list_balance =
    { $brief ->
        [yes] The totals
       *[no] The balance sheet
    }
# Over the column of agreed values.
list_balance_agreed = Agreed
list_balance_rank = { $person }’s rank
list_balance_total =
    { $kind ->
        [room] Rooms in all
        [fund] Money to split in all
        [debt] Debts in all
        [chore] Chores in all
        [advance] Had already in all
        [loan] Owed to the others in all
        [credit] To be paid back to somebody in all
       *[thing] Things in all
    }
# Follows a total that has more lines than are shown.
list_balance_unshown =
    { $count ->
        [one] ({ $count } is not shown)
       *[other] ({ $count } are not shown)
    }
list_balance_net = What there is to divide
