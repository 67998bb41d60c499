namespace TariffKit.Tool.Words;

/// <summary>The texts that follow <c>--lang</c>, in English; <see cref="Russian"/> has the same list. They are patterns like the runtime's.</summary>
internal static partial class Texts
{
    // A tariff's page: inputs, risks and factors
    public static LocalizedText Field => field ??= new("Field", Russian.Field);
    public static LocalizedText Required => field ??= new("Required", Russian.Required);
    public static LocalizedText Allowed => field ??= new("Allowed", Russian.Allowed);
    public static LocalizedText Inputs => field ??= new("Inputs", Russian.Inputs);
    public static LocalizedText Input => field ??= new("Input", Russian.Input);
    public static LocalizedText Default => field ??= new("Default", Russian.Default);
    public static LocalizedText Risks => field ??= new("Risks", Russian.Risks);
    public static LocalizedText Risk => field ??= new("Risk", Russian.Risk);
    public static LocalizedText Base => field ??= new("Base", Russian.Base);
    public static LocalizedText SumInsured => field ??= new("Sum insured", Russian.SumInsured);
    public static LocalizedText WithoutSum => field ??= new("{0} (no sum insured)", Russian.WithoutSum);
    public static LocalizedText WithDerivedSum => field ??= new("{0} (sum set by the tariff)", Russian.WithDerivedSum);
    public static LocalizedText Factors => field ??= new("Factors", Russian.Factors);
    public static LocalizedText Factor => field ??= new("Factor", Russian.Factor);
    public static LocalizedText Value => field ??= new("Value", Russian.Value);
    public static LocalizedText OnlyFor => field ??= new("Only for", Russian.OnlyFor);
    public static LocalizedText Group => field ??= new("Group", Russian.Group);
    public static LocalizedText SetByTariff => field ??= new("{0} (set by the tariff)", Russian.SetByTariff);
    public static LocalizedText Yes => field ??= new("yes", Russian.Yes);
    public static LocalizedText CorridorOf => field ??= new("allowed", Russian.CorridorOf);
    public static LocalizedText YesOrNo => field ??= new("yes or no", Russian.YesOrNo);
    public static LocalizedText Records => field ??= new("records: {0}", Russian.Records);
    public static LocalizedText InWholeNumbers => field ??= new("{0}, in whole numbers", Russian.InWholeNumbers);
    public static LocalizedText WithDecimals => field ??= new("{0}, with at most {1} {1:decimal|decimals}", Russian.WithDecimals);
    public static LocalizedText BaseAmount => field ??= new("amount: {0}", Russian.BaseAmount);
    public static LocalizedText AmountOf => field ??= new("{0}: amount", Russian.AmountOf);
    public static LocalizedText BasePercent => field ??= new("rate, %: {0}", Russian.BasePercent);
    public static LocalizedText PercentOf => field ??= new("{0}: rate, %", Russian.PercentOf);
    public static LocalizedText BaseRate => field ??= new("rate per {0} of '{1}': {2}", Russian.BaseRate);
    public static LocalizedText RateOf => field ??= new("{0}: rate", Russian.RateOf);
    public static LocalizedText ExposureRounded => field ??= new("{0}; '{1}' is first rounded up to a multiple of {2}", Russian.ExposureRounded);
    public static LocalizedText Corridor => field ??= new("allowed", Russian.Corridor);
    public static LocalizedText Raise => field ??= new("raise", Russian.Raise);
    public static LocalizedText Lower => field ??= new("lower", Russian.Lower);
    public static LocalizedText IfOn => field ??= new("if on", Russian.IfOn);

    // A tariff's page: the fields of the term and the retroactive period
    public static LocalizedText TermFields => field ??= new("Giving the term", Russian.TermFields);
    public static LocalizedText PeriodFields => field ??= new("Giving the term and the retroactive period", Russian.PeriodFields);
    public static LocalizedText TermFieldsRule => field ??= new(
        "Give the first and the last day, or else months or days, with or without the first day. Both end days are covered.", Russian.TermFieldsRule);
    public static LocalizedText RetroFieldsRule => field ??= new(
        "Give a retroactive period in years or by its first day. A day needs the first day of cover too.", Russian.RetroFieldsRule);

    // Figures and tables
    public static LocalizedText Refused => field ??= new("refused", Russian.Refused);
    public static LocalizedText RefusedFor => field ??= new("refused: {0}", Russian.RefusedFor);
    public static LocalizedText Aggregated => field ??= new("{0} over '{1}' of: {2}", Russian.Aggregated);
    public static LocalizedText Rounded => field ??= new("({0}) rounded {1}", Russian.Rounded);
    public static LocalizedText OtherCases => field ??= new("{0}; any other", Russian.OtherCases);
    public static LocalizedText See => field ??= new("see {0}", Russian.See);
    public static LocalizedText Greatest => field ??= new("the greatest", Russian.Greatest);
    public static LocalizedText Least => field ??= new("the least", Russian.Least);
    public static LocalizedText Mean => field ??= new("the mean", Russian.Mean);
    public static LocalizedText Sum => field ??= new("the sum", Russian.Sum);
    public static LocalizedText Amount => field ??= new("Amount", Russian.Amount);
    public static LocalizedText RatePer => field ??= new("Rate per {0}", Russian.RatePer);
    public static LocalizedText Interpolation => field ??= new(
        "Linear between the rows, along '{0}'. Below the first: {1}. Above the last: {2}.", Russian.Interpolation);
    public static LocalizedText Tiers => field ??= new(
        "A band is worth its amount + its rate × the part of '{0}' within it / {1}. {2}", Russian.Tiers);
    public static LocalizedText Slices => field ??= new("Each band below the value counts too, in full.", Russian.Slices);
    public static LocalizedText Excess => field ??= new("Only the band that holds the value counts.", Russian.Excess);
    public static LocalizedText Otherwise => field ??= new("For any other values: {0}", Russian.Otherwise);
    public static LocalizedText HoldsRow => field ??= new("that row's value", Russian.HoldsRow);
    public static LocalizedText ExtendsLine => field ??= new("the line goes on", Russian.ExtendsLine);

    // Groups, term, retro, clamp, refusals and adjustments
    public static LocalizedText AtLeast => field ??= new("At least", Russian.AtLeast);
    public static LocalizedText AtMost => field ??= new("At most", Russian.AtMost);
    public static LocalizedText PastBound => field ??= new("Past a bound", Russian.PastBound);
    public static LocalizedText Groups => field ??= new("Groups", Russian.Groups);
    public static LocalizedText GroupsRule => field ??= new(
        "A group's factors are shares that add up. Its coefficient is 1 + their total, and the bounds apply to the total.", Russian.GroupsRule);
    public static LocalizedText Term => field ??= new("Term", Russian.Term);
    public static LocalizedText FirstTermRule => field ??= new(
        "The first rule that applies is used; where none does, only 12 months are offered.", Russian.FirstTermRule);
    public static LocalizedText AnnualOnly => field ??= new("Only 12 months are offered.", Russian.AnnualOnly);
    public static LocalizedText Rule => field ??= new("Rule {0}", Russian.Rule);
    public static LocalizedText AppliesWhen => field ??= new("Applies when", Russian.AppliesWhen);
    public static LocalizedText RetroPeriod => field ??= new("Retroactive period", Russian.RetroPeriod);
    public static LocalizedText Years => field ??= new("Years", Russian.Years);
    public static LocalizedText RetroRule => field ??= new("A part year counts as whole. A period that is not listed is refused.", Russian.RetroRule);
    public static LocalizedText ClampHeading => field ??= new("Clamp", Russian.ClampHeading);
    public static LocalizedText ClampRule => field ??= new("These bound the product of all factors.", Russian.ClampRule);
    public static LocalizedText Title => field ??= new("Title", Russian.Title);
    public static LocalizedText Retro => field ??= new("Retro", Russian.Retro);
    public static LocalizedText Clamp => field ??= new("Clamp", Russian.Clamp);
    public static LocalizedText InsideClamp => field ??= new("inside the clamp", Russian.InsideClamp);
    public static LocalizedText AfterClamp => field ??= new("after the clamp", Russian.AfterClamp);
    public static LocalizedText Refusals => field ??= new("Refusals", Russian.Refusals);
    public static LocalizedText RefusedWhen => field ??= new("Refused when", Russian.RefusedWhen);
    public static LocalizedText FieldAtFault => field ??= new("Field at fault", Russian.FieldAtFault);
    public static LocalizedText Message => field ??= new("Message", Russian.Message);
    public static LocalizedText FinalRateOf => field ??= new("Final rate of '{0}'", Russian.FinalRateOf);
    public static LocalizedText PremiumOf => field ??= new("Premium of '{0}'", Russian.PremiumOf);
    public static LocalizedText ContractPremium => field ??= new("Contract's premium", Russian.ContractPremium);
    public static LocalizedText Adjustments => field ??= new("Adjustments, in order", Russian.Adjustments);
    public static LocalizedText Values => field ??= new("Values", Russian.Values);
    public static LocalizedText Key => field ??= new("Key", Russian.Key);
    public static LocalizedText ForEach => field ??= new("For each record of", Russian.ForEach);
    public static LocalizedText Charges => field ??= new("Taxes and fees", Russian.Charges);
    public static LocalizedText ChargesRule => field ??= new("Each is due beside the premium, and is rounded by itself.", Russian.ChargesRule);
    public static LocalizedText Warnings => field ??= new("Warnings", Russian.Warnings);
    public static LocalizedText WarnsWhen => field ??= new("Warns when", Russian.WarnsWhen);
    public static LocalizedText Code => field ??= new("Code", Russian.Code);
    public static LocalizedText ApplyFactor => field ??= new("apply the factor '{0}'", Russian.ApplyFactor);
    public static LocalizedText ApplyGroup => field ??= new("apply the group '{0}'", Russian.ApplyGroup);
    public static LocalizedText Apply => field ??= new("apply", Russian.Apply);
    public static LocalizedText AppliedLate => field ??= new("applied at its own step among the adjustments", Russian.AppliedLate);
    public static LocalizedText NeedsReason => field ??= new("needs a reason", Russian.NeedsReason);
    public static LocalizedText SumFrom => field ??= new("taken from '{0}'", Russian.SumFrom);
    public static LocalizedText AppliesTo => field ??= new("Applies to", Russian.AppliesTo);
    public static LocalizedText Action => field ??= new("Action", Russian.Action);
    public static LocalizedText MultiplyBy => field ??= new("multiply by", Russian.MultiplyBy);
    public static LocalizedText Add => field ??= new("add", Russian.Add);
    public static LocalizedText RaiseTo => field ??= new("at least", Russian.RaiseTo);
    public static LocalizedText LowerTo => field ??= new("at most", Russian.LowerTo);
    public static LocalizedText Round => field ??= new("round", Russian.Round);
    public static LocalizedText MinOf => field ??= new("{0}: at least", Russian.MinOf);
    public static LocalizedText MaxOf => field ??= new("{0}: at most", Russian.MaxOf);
    public static LocalizedText HeldAtBound => field ??= new("held at the bound", Russian.HeldAtBound);
    public static LocalizedText Days => field ??= new("Days", Russian.Days);
    public static LocalizedText DaysRule => field ??= new("A shorter term is refused, and a longer one goes by months.", Russian.DaysRule);
    public static LocalizedText Months => field ??= new("Months", Russian.Months);
    public static LocalizedText MonthsRule => field ??= new("A part month counts as whole. Other terms over a year: {0}.", Russian.MonthsRule);
    public static LocalizedText ProRata => field ??= new("months / 12", Russian.ProRata);
    public static LocalizedText ByDays => field ??= new("days / 365", Russian.ByDays);
    public static LocalizedText YearsPlusScale => field ??= new("whole years + the coefficient of the rest", Russian.YearsPlusScale);
    public static LocalizedText ByActualDays => field ??= new(
        "whole years + (the days left over / the 365 or 366 days of their year of cover)", Russian.ByActualDays);
    public static LocalizedText Coefficient => field ??= new("Coefficient", Russian.Coefficient);

    // The page's head
    public static LocalizedText Source => field ??= new("Source", Russian.Source);
    public static LocalizedText Note => field ??= new("Note", Russian.Note);
    public static LocalizedText RoundedOnce => field ??= new("once, on the contract's total", Russian.RoundedOnce);
    public static LocalizedText RoundedByRisk => field ??= new("for each risk", Russian.RoundedByRisk);
    public static LocalizedText Edition => field ??= new("Edition", Russian.Edition);
    public static LocalizedText EditionOf => field ??= new("{0} of {1}", Russian.EditionOf);
    public static LocalizedText InForce => field ??= new("In force", Russian.InForce);
    public static LocalizedText Currency => field ??= new("Currency", Russian.Currency);
    public static LocalizedText Rounding => field ??= new("Rounding", Russian.Rounding);
    public static LocalizedText Fingerprint => field ??= new("Fingerprint", Russian.Fingerprint);
    public static LocalizedText Approved => field ??= new("Approved", Russian.Approved);
    public static LocalizedText ChangedSince => field ??= new("no: changed since {0} was approved", Russian.ChangedSince);
    public static LocalizedText Tariff => field ??= new("Tariff", Russian.Tariff);
    public static LocalizedText ChangesIn => field ??= new("Changes: {0}", Russian.ChangesIn);
    public static LocalizedText Part => field ??= new("Table or rule", Russian.Part);
    public static LocalizedText Row => field ??= new("Row", Russian.Row);
    public static LocalizedText Was => field ??= new("Was", Russian.Was);
    public static LocalizedText Now => field ??= new("Now", Russian.Now);
    public static LocalizedText NoChanges => field ??= new("No figure or rule differs.", Russian.NoChanges);
    public static LocalizedText OnlyWriting => field ??= new(
        "No figure or rule differs, but one is written in another form, which changes the fingerprint.", Russian.OnlyWriting);
    public static LocalizedText NotCompared => field ??= new("Titles, notes, messages and examples are not compared.", Russian.NotCompared);
    public static LocalizedText Fingerprints => field ??= new("The fingerprint was {0}, and is now {1}.", Russian.Fingerprints);
    public static LocalizedText SameFingerprint => field ??= new("The fingerprint stays {0}.", Russian.SameFingerprint);
    public static LocalizedText TheTable => field ??= new("the table", Russian.TheTable);
    public static LocalizedText TableBy => field ??= new("a table by {0}", Russian.TableBy);
    public static LocalizedText AnyOther => field ??= new("any other", Russian.AnyOther);
    public static LocalizedText Named => field ??= new("{0} '{1}'", Russian.Named);
    public static LocalizedText Order => field ??= new("order", Russian.Order);
    public static LocalizedText OverAYear => field ??= new("over a year", Russian.OverAYear);
    public static LocalizedText Charge => field ??= new("Charge", Russian.Charge);
    public static LocalizedText NamedValue => field ??= new("Value", Russian.NamedValue);
    public static LocalizedText HowToRead => field ??= new(
        "A range includes its edges, except after 'over' and 'under'. A value that no row of "
        + "a table holds is refused, unless the table says otherwise.",
        Russian.HowToRead);

    // Conditions
    public static LocalizedText Or => field ??= new(", or ", Russian.Or);
    public static LocalizedText OrElse => field ??= new("; OR ", Russian.OrElse);
    public static LocalizedText And => field ??= new(" AND ", Russian.And);
    public static LocalizedText SumOf => field ??= new("Sum insured of '{0}'", Russian.SumOf);
    public static LocalizedText FactorNamed => field ??= new("Factor '{0}'", Russian.FactorNamed);
    public static LocalizedText GroupNamed => field ??= new("group '{0}'", Russian.GroupNamed);
    public static LocalizedText PremiumSoFar => field ??= new("the premium so far", Russian.PremiumSoFar);
    public static LocalizedText YearsBetween => field ??= new("whole years from '{0}' to '{1}'", Russian.YearsBetween);
    public static LocalizedText MonthsBetween => field ??= new("whole months from '{0}' to '{1}'", Russian.MonthsBetween);
    public static LocalizedText DaysBetween => field ??= new("days from '{0}' to '{1}'", Russian.DaysBetween);
    public static LocalizedText Any => field ??= new("any", Russian.Any);
    public static LocalizedText Given => field ??= new("given", Russian.Given);
    public static LocalizedText AnythingBut => field ??= new("anything but ({0})", Russian.AnythingBut);
    public static LocalizedText NotGiven => field ??= new("not given", Russian.NotGiven);

    // Books: what a cell should hold
    public static LocalizedText ANumber => field ??= new("a number of up to 28 digits, or an empty cell: {0}", Russian.ANumber);
    public static LocalizedText NoPercent => field ??= new(
        "a number without a percent sign or format, since this may mean {0} or {1}", Russian.NoPercent);
    public static LocalizedText AllDigits => field ??= new(
        "all its digits, which Excel drops in this form; format the column as Number, and save it again", Russian.AllDigits);
    public static LocalizedText InCurrency => field ??= new("an amount in the tariff's currency, {0}", Russian.InCurrency);
    public static LocalizedText AnEndDate => field ??= new(
        "a real date such as 31.01.2027 or 2027-01-31, with no time of day but 23:59:59", Russian.AnEndDate);
    public static LocalizedText ADate => field ??= new("a real date such as 31.01.2027 or 2027-01-31, with no time of day", Russian.ADate);
    public static LocalizedText AFullYear => field ??= new(
        "a date with all four digits of its year, such as 31.01.1985, since two do not tell the century", Russian.AFullYear);
    public static LocalizedText AYesOrNo => field ??= new("yes or no, true or false, 1 or 0", Russian.AYesOrNo);
    public static LocalizedText ADirection => field ??= new("{0}, or the factor's number for this contract: {1}", Russian.ADirection);
    public static LocalizedText AFormulaValue => field ??= new(
        "a value, and this formula was saved without one; open the book in Excel and save it", Russian.AFormulaValue);

    // Books: faults and warnings of a row
    public static LocalizedText Merged => field ??= new(
        "The cell is merged into another; unmerge them, and give each its own value.", Russian.Merged);
    public static LocalizedText SkippedRecord => field ??= new(
        "This record is empty and the next is not; fill the records in order, from 0.", Russian.SkippedRecord);
    public static LocalizedText Ragged => field ??= new(
        "The row has {0} {0:cell|cells} and the header has {1}, so values may be missing or in the wrong "
        + "columns. Give every cell, and quote any that holds the separator.",
        Russian.Ragged);
    public static LocalizedText MayBeTotal => field ??= new(
        "This may be a row of totals or a contract. For totals, leave only the sums and the label \"Total:\"; for a contract, give its "
        + "number in a column before its name, and a sum that is not a formula over other rows.",
        Russian.MayBeTotal);
    public static LocalizedText Clamped => field ??= new(
        "The resulting coefficient, {0}, is clamped: held at the tariff's bound, {1}", Russian.Clamped);
    public static LocalizedText TotalsRow => field ??= new("Not priced: a row of totals.", Russian.TotalsRow);
    public static LocalizedText ColumnNumbersRow => field ??= new("Not priced: the columns' numbers.", Russian.ColumnNumbersRow);
    public static LocalizedText JoinedLines => field ??= new(
        "Quotes join lines {0} to {1} of the file into this one row. If those are several contracts, close or double the quotes.",
        Russian.JoinedLines);
    public static LocalizedText LikelyContract => field ??= new(
        "Priced as a contract, though it looks like a row of totals.", Russian.LikelyContract);
    public static LocalizedText AJsonObject => field ??= new("a JSON object", Russian.AJsonObject);
}
