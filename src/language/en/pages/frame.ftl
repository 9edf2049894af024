### What every page has, the home page, and the service's errors.

page_home = Divide things fairly
page_settle = Settle
page_turns = Take turns
page_rent = Rent
page_group = Group
page_draft = Draft
page_explore = Explore
page_docs = API
lead_home = What have you come for?
lead_settle = Bring your own sheet, or type the list, and get an agreement to sign.
lead_rent = Say what each room is worth to each person, and get rents at which nobody would rather swap.
lead_group = Each person gives their values, unseen by the others.
lead_draft = Enter each pick as it happens, and see your best pick before you make it.
lead_explore = Share a meal by taking turns, with everyone picking as well as they can.
pages = Pages
language = Language
old_browser = This browser is too old for these pages. They need Safari 17.2, Chrome or Edge 120, or Firefox 117.
no_script = These pages need JavaScript. The API does not.
privacy = What you type is sent to this service to be worked out, and is never logged. The service keeps only the lists and
    values that are given by link, and keeps those encrypted. Your work is kept on this device, but a browser may clear it:
    Safari does after seven days unused. Save what matters as a file.
erase = Erase all my work from this device
erase_warning = Erase all your work from this device, and its links to groups? Files that you saved, and the groups
    themselves, stay.

home_settle = Divide an estate, what a couple owns, a household or the chores, together or each from their own phone. Leave
    with an agreement to sign: who gets what, and who pays whom.
home_turns = Put no prices on the things. List them with photos, and pick in turns, each on your own phone. Or, if there
    are two of you, just put them in order.
home_rent = Share a home. Find who has which room, and rents at which nobody would rather swap.
home_draft = You and others are picking in turns. Enter each pick as it happens, and see your best pick before you make it.
# A translation adds that this page is in English.
home_explore = Levine and Stange’s paper on sharing a meal: the crossout board, the cloud of outcomes, strategies and orders
    of turns.
home_groups = Your groups on this device

pager_rows = Rows { $first } to { $last }, of { $count }
pager_earlier = Earlier
pager_later = Later

key_needed = This service needs an API key
key_use = Use key
key_refused = That key was refused. Try again.
unreachable = The service cannot be reached. Check the connection, and try again.
odd_status = The service answered { $status }. Try again in a moment.
problem =
    { $code ->
        [work_limit] There are too many possibilities to work this out exactly. Try fewer items.
        [limit_exceeded] This is more than the service takes. Try fewer items or people, or shorter names and numbers.
        [body_too_large] This is larger than the service takes. Try fewer items.
        [overloaded] The service is busy. Try again in a moment.
        [groups_unavailable] This service keeps no groups. Enter the values in turn on this device instead.
        [malformed_body] This cannot be read. If it is a file, save it again as a workbook or as CSV.
        [unsupported_media_type] This kind of file cannot be read, or it is damaged. Save it again as a workbook or as CSV,
            with no password.
        [request_timeout] It took too long to send this. Check the connection, and try again.
        [wrong_secret] That is not the secret word. If it is lost, ask the organiser for a new link.
        [too_many_tries] There have been too many wrong words. Try again in 15 minutes.
        [not_found] The service does not have this, or no longer does.
        [already_answered] Values have been given with this link already. Use the private link that was shown then, or ask
            the organiser for a new one.
        [group_closed] The group is closed, so nothing in it can change. Load the page again to see the result.
        [group_open] The group is open, so it has no agreement yet.
        [list_changed] The list or the terms have changed. Load the page again, and check them first.
        [values_changed] Your values have been changed since, perhaps on another device. Load the page again to see them.
        [proposal_ended] That proposal has been answered already, or the result has changed.
        [not_your_turn] It is not your turn.
        [item_taken] That has been taken. Pick something else.
        [turns_started] The turns have started, so the people, their shares, the order, the money and what has been picked
            must stay the same.
        [not_agreed] Both people must first agree to show the board.
        [not_all_answered] The group cannot be closed yet: not everyone has answered, or has had their turns.
        [result_not_seen] The group can be erased only when everyone has seen the result and has had time to keep it, or 30
            days after its close.
        [too_many_groups] Groups are being made faster than this service allows. Try again later.
        [database_unavailable] The service cannot reach its database, so this may not have been saved. It is safe to try
            again.
        [storage_full] The service has no room left, so this was not saved. What was saved before is safe.
        [internal] The service has failed, or what it has stored of this is damaged. Tell whoever runs it.
       *[other] The service cannot use this as it stands. Check what you have entered.
    }
