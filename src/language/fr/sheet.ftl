row = la ligne { $number }
row_named = la ligne { $number } ({ $text })
column = la colonne { $number }
column_named = la colonne { $number } ({ $text })

nothing_left_out = Rien n’a été écarté du tableau.
left_out =
    { $why ->
        [title] Le programme a écarté { $lines }, au-dessus de l’en-tête.
        [asked] Le programme a écarté { $lines }, comme demandé.
        [summary] Le programme a écarté { $lines } : totaux ou remarques.
        [concealed] Le programme a écarté { $lines } : contenu masqué ou barré.
        [total] Le programme a écarté { $lines } : totaux.
        [text] Le programme a écarté { $lines } : titres ou remarques.
        [shares] Le programme a écarté { $lines } : d’autres quotes-parts ont été données.
        [limits] Le programme a écarté { $lines } : d’autres plafonds ont été donnés.
        [stranger] Le programme a écarté { $lines } : il ne s’agit d’aucune des personnes du partage.
       *[other] Le programme a écarté { $lines }.
    }
read_layout =
    { $layout ->
        [rows] Le tableau a été lu à raison d’une ligne par personne.
        [long] Le tableau a été lu à raison d’une ligne par valeur.
       *[lists] Le tableau a été lu à raison d’une liste par personne.
    }
read_column =
    { $role ->
        [appraisals] La rubrique { $heading } a été lue comme donnant les valeurs vénales.
        [kept] La rubrique { $heading } a été lue comme indiquant qui garde quoi.
        [sale] La rubrique { $heading } a été lue comme indiquant ce que rapporterait la vente de chaque élément.
       *[qualifier] La rubrique { $heading } a servi à distinguer les éléments de même nom.
    }
read_owed =
    { $from ->
        [all] La rubrique { $heading } a été déduite de toutes les valeurs.
        [awards] La rubrique { $heading } a été déduite de la valeur de chaque élément.
       *[market] La rubrique { $heading } n’a été déduite que des valeurs vénales, car les nombres donnés par les personnes
            ne sont pas des sommes d’argent.
    }
read_together = Le programme a regroupé { $pairs }.
one_with_other = { $one } avec { $other }
read_limits = Le programme a lu { $lines } comme le maximum que chaque personne peut payer.
read_rent = Le programme a lu { $lines } comme le loyer total.
read_shares = Le programme a lu { $lines } comme les quotes-parts : { $shares }.
read_debts = Le programme a compté { $lines } parmi les sommes dues.
read_decimal_mark =
    { $mark ->
        [comma] La virgule a été prise pour séparateur décimal.
       *[point] Le point a été pris pour séparateur décimal.
    }
read_decimal_example =
    { $mark ->
        [comma] La virgule a été prise pour séparateur décimal : { $text } vaut donc { $number }.
       *[point] Le point a été pris pour séparateur décimal : { $text } vaut donc { $number }.
    }
read_percentages = Les pourcentages ont été lus comme des points : 25 % vaut 25.
read_awards = Le nombre de chaque personne a été lu comme sa part de la valeur de l’élément, déduction faite de toute dette
    qui y est liée.
read_ranks = Les nombres ont été lus comme des rangs : 1 désigne ce que l’on souhaite le plus.
read_blanks =
    { $count ->
        [one] { $count } cellule vide a été comptée pour { $worth }.
       *[other] { $count } cellules vides ont été comptées pour { $worth }.
    }
read_encoding = Le texte n’est pas en UTF-8, et a été lu en { $encoding }. Vérifiez les accents éventuels dans les noms.
read_sheet =
    { $count ->
        [0] L’onglet { $sheet } a été lu.
       *[other] L’onglet { $sheet } a été lu, mais rien n’a été lu dans { $unread }.
    }
unconfirmed = Le tableau a laissé une question ouverte, citée ici en anglais. { $question } Faute de réponse, il a été
    supposé ceci, également en anglais : « { $answer } ».
