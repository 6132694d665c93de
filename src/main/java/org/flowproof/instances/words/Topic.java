package org.flowproof.instances.words;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.flowproof.instances.parse.Role;
import org.jspecify.annotations.Nullable;

/** What a header can mention that is not a machine's work. Where it mentions several, the first holds. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Topic {
    SETUP(Role.IGNORE, "is about set-ups, so it may not be a machine", """
            set ?ups?, change ?overs?, ssd, sdst, sist, (um)?r(ü|ue)st(en|ung|zeit|dauer)\\S*, umrüst\\S*, einricht\\S*, réglages?,
            changement, preparación, alistamiento, cambio, troca, attrezzaggio, (om|in)stel\\S*, omställ\\S*, ställtid,
            omstil\\S*, asetus\\S*, przezbroj\\S*, tpz, seříz\\S*, přestav\\S*, (пере)?налад\\S*, átállás\\S*, hazırlık, ayar,
            \\S*(换模|換模|换型|换线|切换|准备时间|準備時間|段取|셋업|준비 ?시간|교체 ?시간)\\S*"""),
    RESULT(Role.IGNORE, "may be the result of an earlier schedule, not a machine", """
            start, end, finish(ed)? (time|at), completion, completed, flow ?time, turn ?around, earliness,
            (tardiness|tardy|lateness|late)(?!.* (cost|penalty|weight|fee)), wait(ing)?, idle, delay, slack, makespan, cmax, c [ij], beginn, ende, (start|end|warte|durchlauf)zeit,
            fertigstellung(szeit)?, verspätung, verzug, début, retard, attente, achèvement, inicio, retraso, tardanza, espera,
            finalización, término, conclusão, atraso, inizio, ritardo, attesa, completamento, (start|eind|wacht|doorloop)tijd,
            einde, vertraging, (slut|start)tid, försening, forsinkelse, myöhästym\\S*, koniec, początek, (zakończ|rozpocz|opóźn|spóźn)\\S*,
            konec, začátek, zpoždění, начал[оа], конец, (окончан|завершен|запаздыван|опоздан|ожидан)\\S*, késés, întârziere,
            gecikme, bitiş, başlangıç"""),
    DUE_DATE(Role.DUE, "may hold due dates, not a machine's times", Lexicon.DUE + """
            , due, dead ?line, deliver, delivery, promised?, target, needed, required, by, cut ?off, ship date, sla, eta,
            \\S*termin, liefer\\S*, livraison, entrega, consegna, lever(tijd|ing|ans)\\S*, dostaw\\S*, teslim,
            \\S*(交货|交貨|交期|交付|截止|期限|納期|纳期|締切|납기|마감|기한)\\S*"""),
    RANK(Role.WEIGHT, "may rank the jobs, not hold a machine's times", "rank(ing)?, rang, ranga, ранг"),
    IMPORTANCE(Role.WEIGHT, "may hold weights, not a machine's times", Lexicon.WEIGHT + """
            , weight(ed)?, priority, importance, urgency, rush, severity, penalty, tardiness, tardy, lateness, late,
            coef(f|ficient)?, factor, faktor, multiplier, dringlichkeit, straf\\S*, pénalité, urgence,
            penaliza\\S*, multa, urgencia, penale, boete, kara, штраф,
            \\S*(权重|權重|优先|優先|惩罚|罚金|重み|ペナルティ|가중치|우선순위|중요도)\\S*"""),
    RELEASE_DATE(Role.RELEASE, "may hold release dates, not a machine's times", Lexicon.RELEASE + ", release, arrival"),
    DATE(Role.DUE, "may hold dates, not a machine's times", "dates?, \\S*datum, fecha, data, dato, дата, tarihi?"),
    FACTORY(
            Role.LINES,
            "may limit each job to some of several parallel lines",
            "factory, factories, fabrik(en)?, usines?, fábricas?, fabbrica, fabryka, завод"),
    OTHER_NUMBER(Role.IGNORE, "holds numbers but may not be a machine", """
            costs?, prices?, quantity, quantities, qty, amount, units?, pieces, pcs, count, size, volume, demand, batch, lot,
            total, sum, average, avg, mean, max, min, values?, profit, revenue, margin, fee, rate, percent, score, lead, buffer,
            year, month, week, day, shift, id, no, nr, number, code, type, group, family, class, length, width, height,
            kg, seed, best, optimum, optimal, opt, bound, ub, lb, objective, gap, jobs, machines, n, \\S*kosten, \\S*preis,
            \\S*menge, anzahl, stück(zahl)?, stk, losgröße, summe, gesamt\\S*, wert, \\S*nummer, coût, prix, quantité, qté, valeur,
            costo, coste, precio, cantidad, unidades, valor, custo, preço, quantidade, qtd, prezzo, quantità, pezzi, totale,
            aantal, prijs, totaal, antal, antall, pris, kostnad, summa, määrä, hinta, ilość, liczba, sztuk, szt, cena, koszt,
            wartość, suma, razem, množství, počet, celkem, količina, цена, стоимость, количество, кол во, сумма, итого, всего,
            кількість, mennyiség, darab, összesen, cantitate, miktar, adet, fiyat, maliyet, toplam, ποσότητα, κόστος, σύνολο,
            ratio, \\S*(数量|數量|批量|件数|件數|个数|個数|個數|台数|枚数|产量|需求量|订货量|注文数|受注数|生産数|生産量|ロット|重量|单价|単価|价格|価格)\\S*,
            \\S*(金额|金額|成本|合计|合計|수량|개수|갯수|물량|주문량|생산량|수주량|로트|중량|무게|단가|금액|합계)\\S*""");

    private final Role likely;
    private final String doubt;
    private final String words;

    /** Compiled at its first use, since most files need only the first topic. */
    private volatile @Nullable Pattern pattern;

    Topic(Role likely, String doubt, String words) {
        this.likely = likely;
        this.doubt = doubt;
        this.words = words;
    }

    boolean isIn(String key) {
        Pattern known = pattern;
        if (known == null) {
            known = Vocabulary.words("(?:^| )(?:" + Lexicon.any(words) + ")(?: |$)");
            pattern = known;
        }
        return known.matcher(key).find();
    }

    static @Nullable Topic mentionedIn(String key) {
        return Arrays.stream(values())
                .filter(topic -> topic.isIn(key))
                .findFirst()
                .orElse(null);
    }

    /** The role that such a column most often has. */
    public Role likely() {
        return likely;
    }

    /** Completes a sentence that starts with the column's name. */
    public String doubt() {
        return doubt;
    }
}
