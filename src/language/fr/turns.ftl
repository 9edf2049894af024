took_turns =
    { $crossout ->
        [yes] Chaque personne a classé les objets, en secret. Ils ont ensuite été partagés comme si les deux personnes
            avaient choisi à tour de rôle, chacune connaissant les deux classements et choisissant au mieux. C’est la
            stratégie crossout.
       *[no] Les personnes ont choisi à tour de rôle, elles-mêmes ou au moyen de leur propre liste de souhaits.
    }
picked_alone = { $person } est la seule personne à avoir choisi.
turns_in_pattern = Cela a été déterminé par { $order }. { $pattern ->
        [snake] Une série de tours sur deux s’est déroulée dans l’ordre inverse.
        [thue_morse] Les tours ont suivi l’ordre équilibré A, B, B, A, B, A, A, B, et ainsi de suite.
       *[alternating] Chaque série de tours s’est déroulée dans le même ordre.
    }
traded_after_turns = Les échanges ont eu lieu ensuite. Ce qui suit porte sur le partage après les échanges.
picked_unasked = Personne n’a indiqué ses souhaits : le programme a donc décidé qui reçoit { $items }. Il a suivi les valeurs
    convenues et l’ordre des tours. Si vous préférez décider, indiquez qui reçoit quoi, ou choisissez vous-mêmes à tour de rôle.
value_not_picked = Personne n’a choisi { $items } : personne ne reçoit donc rien de la valeur convenue. Convenez de ce qu’il faut
    en faire, et ajoutez-le ici avant de signer.

turns_promise_little = Choisir plus tôt est un avantage, tout comme savoir ce que veulent les autres. { $money ->
        [yes] Une valeur vénale trop basse favorise la personne qui choisit l’élément.
       *[no] Choisir à tour de rôle ne garantit à personne une quote-part de la valeur des objets.
    }
crossout_is_stable = Si les deux classements sont sincères, aucune des deux personnes ne pourrait faire mieux en choisissant
    autrement, à quelque tour que ce soit, tant que l’autre choisit bien. { $money ->
        [yes] Un classement sincère tient compte, pour chaque objet, de la valeur vénale imputée à qui le reçoit.
       *[no] Cela suppose que la valeur d’un objet pour une personne ne dépend pas de ce qu’elle reçoit par ailleurs.
    }
crossout_leaves_little_envy = Quoi que déclare l’autre, une personne dont le classement est sincère ne voudrait pas échanger
    sa part, si l’autre avait un objet de moins. Cet objet peut être important.
crossout_promises_no_more = Aucune des deux personnes n’a la garantie de recevoir la moitié de ce que les objets valent pour
    elle, et un échange de plusieurs objets peut encore convenir aux deux. Un classement sincère n’est pas non plus toujours
    le plus avantageux : qui connaît celui de l’autre peut gagner à en donner un faux.

board_title = Plateau de crossout
board_goes_to = { $letter } : revient à { $person }
board_axis = plus souhaité par { $person } →
board_key = Sur les axes, 1, 2, 3… donnent l’ordre dans lequel les objets sont rayés, et A1, B2… indiquent qui prend l’objet,
    et à quel tour.
board_gets = { $person } reçoit { $items }.

picks_by_link = Les choix et la liste de souhaits de chaque personne ont été envoyés par un lien qui lui était propre. Le
    service n’a montré les listes de souhaits à personne d’autre, pas même à la personne qui organise.
rankings_by_link = Le classement de chaque personne a été envoyé par un lien qui lui était propre, et le résultat a été
    calculé une seule fois à partir des deux. Le service ne peut pas savoir ce que les personnes se sont dit entre elles.
turns_cut_short = À l’expiration du délai, { $person } avait encore à choisir. Sa liste de souhaits, s’il y en avait une, a
    alors choisi à sa place.
changed_under_wishes = La personne qui organise a modifié { $items } après l’envoi d’une liste de souhaits. Ce qui est
    modifié sort de chaque liste de souhaits, jusqu’à ce que celle-ci soit envoyée de nouveau.
took_no_more = Au tour { $turn }, { $person } a choisi de ne plus rien prendre.
missed_turns =
    { $count ->
        [one] { $person } a manqué { $count } tour, le temps imparti étant écoulé.
       *[other] { $person } a manqué { $count } tours, le temps imparti étant écoulé.
    }
