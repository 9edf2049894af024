page_home = Partager équitablement
page_settle = Partager
page_turns = À tour de rôle
page_rent = Loyer
page_group = Groupe
page_draft = Draft
page_explore = Explorer
page_docs = API
lead_home = Que souhaitez-vous faire ?
lead_settle = Apportez votre propre tableau, ou saisissez la liste, et obtenez un accord à signer.
lead_rent = Indiquez ce que chaque chambre vaut pour chaque personne, et obtenez des loyers tels que personne ne préférerait
    échanger.
lead_group = Chaque personne donne ses valeurs, sans que les autres les voient.
lead_draft = Saisissez les choix au fur et à mesure, et voyez votre meilleur choix avant de le faire.
lead_explore = Partagez un repas à tour de rôle, chaque personne choisissant de son mieux.
pages = Pages
language = Langue
old_browser = Ce navigateur est trop ancien pour ces pages. Il leur faut Safari 17.2, Chrome ou Edge 120, ou Firefox 117.
no_script = Ces pages ont besoin de JavaScript. L’API n’en a pas besoin.
privacy = Ce que vous saisissez est envoyé à ce service pour le calcul, et n’est jamais consigné dans ses journaux. Le
    service ne conserve que les listes et les valeurs données par lien, et les conserve chiffrées. Votre travail est conservé
    sur cet appareil, mais un navigateur peut l’effacer : Safari le fait après sept jours sans utilisation. Enregistrez dans
    un fichier ce qui est important.
erase = Effacer tout mon travail de cet appareil
erase_warning = Effacer de cet appareil tout votre travail, ainsi que ses liens vers des groupes ? Les fichiers que vous avez
    enregistrés, et les groupes eux-mêmes, sont conservés.

home_settle = Partagez une succession, les biens d’un couple, le contenu d’un logement ou les tâches ménagères, ensemble ou
    chaque personne sur son téléphone. Repartez avec un accord à signer : qui reçoit quoi, et qui paie qui.
home_turns = Ne mettez pas de prix sur les objets. Dressez-en la liste avec des photos, et choisissez à tour de rôle, chaque
    personne sur son téléphone. Ou, si vous êtes deux, classez-les simplement.
home_rent = Partagez un logement. Trouvez qui occupe quelle chambre, et des loyers tels que personne ne préférerait échanger.
home_draft = Vous choisissez à tour de rôle avec d’autres personnes. Saisissez les choix au fur et à mesure, et voyez votre
    meilleur choix avant de le faire.
home_explore = L’article de Levine et Stange sur le partage d’un repas : le plateau de crossout, le nuage des résultats, les
    stratégies et les ordres des tours. Cette page est en anglais.
home_groups = Vos groupes sur cet appareil

pager_rows = Lignes { $first } à { $last } sur { $count }
pager_earlier = Précédentes
pager_later = Suivantes

key_needed = Ce service demande une clé d’API
key_use = Utiliser la clé
key_refused = Cette clé a été refusée. Réessayez.
unreachable = Le service est injoignable. Vérifiez la connexion, puis réessayez.
odd_status = Le service a répondu { $status }. Réessayez dans un instant.
problem =
    { $code ->
        [work_limit] Il y a trop de possibilités pour un calcul exact. Essayez avec moins d’éléments.
        [limit_exceeded] C’est plus que le service n’accepte. Essayez avec moins d’éléments ou de personnes, ou avec des noms
            et des nombres plus courts.
        [body_too_large] C’est trop volumineux pour le service. Essayez avec moins d’éléments.
        [overloaded] Le service est occupé. Réessayez dans un instant.
        [groups_unavailable] Ce service ne conserve pas de groupes. Saisissez plutôt les valeurs tour à tour sur cet
            appareil.
        [malformed_body] Ce contenu est illisible. S’il s’agit d’un fichier, enregistrez-le de nouveau comme classeur ou en
            CSV.
        [unsupported_media_type] Ce type de fichier ne peut pas être lu, ou le fichier est endommagé. Enregistrez-le de
            nouveau comme classeur ou en CSV, sans mot de passe.
        [request_timeout] L’envoi a pris trop de temps. Vérifiez la connexion, puis réessayez.
        [wrong_secret] Ce n’est pas le mot secret. S’il est perdu, demandez un nouveau lien à la personne qui organise.
        [too_many_tries] Trop de mots erronés ont été saisis. Réessayez dans 15 minutes.
        [not_found] Le service n’a pas ce que vous demandez, ou ne l’a plus.
        [already_answered] Des valeurs ont déjà été données avec ce lien. Utilisez le lien privé affiché à ce moment-là, ou
            demandez-en un nouveau à la personne qui organise.
        [group_closed] Le groupe est clos : rien ne peut donc y être modifié. Rechargez la page pour voir le résultat.
        [group_open] Le groupe est ouvert : il n’a donc pas encore d’accord.
        [list_changed] La liste ou les conditions ont changé. Rechargez la page, et vérifiez-les d’abord.
        [values_changed] Vos valeurs ont été modifiées entre-temps, peut-être sur un autre appareil. Rechargez la page pour
            les voir.
        [proposal_ended] Cette proposition a déjà reçu une réponse, ou le résultat a changé.
        [not_your_turn] Ce n’est pas votre tour.
        [item_taken] Cet objet est déjà pris. Choisissez autre chose.
        [turns_started] Les tours ont commencé : les personnes, leurs quotes-parts, l’ordre, ce qui touche à l’argent et ce
            qui a été choisi doivent donc rester inchangés.
        [not_agreed] Les deux personnes doivent d’abord accepter de montrer le plateau.
        [not_all_answered] Le groupe ne peut pas encore être clos : tout le monde n’a pas répondu, ou n’a pas eu ses tours.
        [result_not_seen] Le groupe ne peut être effacé que lorsque tout le monde a vu le résultat et a eu le temps de le
            conserver, ou 30 jours après sa clôture.
        [too_many_groups] Des groupes sont créés plus vite que ce service ne le permet. Réessayez plus tard.
        [database_unavailable] Le service n’arrive pas à joindre sa base de données : l’enregistrement n’a donc peut-être pas
            eu lieu. Vous pouvez réessayer sans risque.
        [storage_full] Le service n’a plus de place : l’enregistrement n’a donc pas eu lieu. Ce qui a été enregistré
            auparavant est intact.
        [internal] Le service a eu une défaillance, ou ce qu’il a enregistré à ce sujet est endommagé. Prévenez la personne
            qui le gère.
       *[other] Le service ne peut pas utiliser ces données en l’état. Vérifiez ce que vous avez saisi.
    }
