namespace TariffKit.Words;

/// <summary>
/// Every text of the runtime, in English; <see cref="Russian"/> has the same list. {0} is a part that
/// <see cref="Phrase.With"/> fills in, and {0:day|days} picks the form for that number. Each is made on first use,
/// since making them all would slow the first quote.
/// </summary>
internal static class Texts
{
    // Lists and logic
    public static LocalizedText Comma => field ??= new(", ", Russian.Comma);
    public static LocalizedText Or => field ??= new(" or ", Russian.Or);
    public static LocalizedText CommaOr => field ??= new(", or ", Russian.CommaOr);
    public static LocalizedText LongOr => field ??= new(" or ", Russian.LongOr);
    public static LocalizedText SemicolonOr => field ??= new("; or ", Russian.SemicolonOr);
    public static LocalizedText And => field ??= new(" and ", Russian.And);
    public static LocalizedText Either => field ??= new("{0}, or {1}", Russian.Either);
    public static LocalizedText Both => field ??= new("{0}, and {1}", Russian.Both);
    public static LocalizedText Quoted => field ??= new("'{0}'", Russian.Quoted);
    public static LocalizedText Yes => field ??= new("yes", Russian.Yes);
    public static LocalizedText No => field ??= new("no", Russian.No);
    public static LocalizedText Given => field ??= new("given", Russian.Given);
    public static LocalizedText NotGiven => field ??= new("not given", Russian.NotGiven);
    public static LocalizedText Roubles => field ??= new("RUB", Russian.Roubles);

    // Counts
    public static LocalizedText Days => field ??= new("{0} {0:day|days}", Russian.Days);
    public static LocalizedText Months => field ??= new("{0} {0:month|months}", Russian.Months);
    public static LocalizedText Years => field ??= new("{0} {0:year|years}", Russian.Years);
    public static LocalizedText DayRanges => field ??= new("{0} days", Russian.DayRanges);
    public static LocalizedText MonthRanges => field ??= new("{0} months", Russian.MonthRanges);
    public static LocalizedText RecordRanges => field ??= new("{0} records", Russian.RecordRanges);
    public static LocalizedText RecordCount => field ??= new("records: {0}", Russian.RecordCount);
    public static LocalizedText Records => field ??= new("{0} {0:record|records}", Russian.Records);
    public static LocalizedText Factors => field ??= new("{0} {0:factor|factors}", Russian.Factors);
    public static LocalizedText Characters => field ??= new("{0} {0:character|characters}", Russian.Characters);
    public static LocalizedText Bytes => field ??= new("{0} {0:byte|bytes}", Russian.Bytes);
    public static LocalizedText Keys => field ??= new("{0} {0:key|keys}", Russian.Keys);
    public static LocalizedText Levels => field ??= new("{0} {0:level|levels} of nesting", Russian.Levels);

    // Ranges, dates and rounding
    public static LocalizedText NoRange => field ??= new("none", Russian.NoRange);
    public static LocalizedText AnyNumber => field ??= new("any number", Russian.AnyNumber);
    public static LocalizedText OrMore => field ??= new("{0} or more", Russian.OrMore);
    public static LocalizedText Over => field ??= new("over {0}", Russian.Over);
    public static LocalizedText UpTo => field ??= new("up to {0}", Russian.UpTo);
    public static LocalizedText Under => field ??= new("under {0}", Russian.Under);
    public static LocalizedText FromTo => field ??= new("{0} to {1}", Russian.FromTo);
    public static LocalizedText FromToUnder => field ??= new("{0} to under {1}", Russian.FromToUnder);
    public static LocalizedText OverUpTo => field ??= new("over {0} up to {1}", Russian.OverUpTo);
    public static LocalizedText OverAndUnder => field ??= new("over {0} and under {1}", Russian.OverAndUnder);
    public static LocalizedText InWholeNumbers => field ??= new("{0}, in whole numbers", Russian.InWholeNumbers);
    public static LocalizedText WithDecimals => field ??= new("{0}, with at most {1} {1:decimal|decimals}", Russian.WithDecimals);
    public static LocalizedText InCorridor => field ??= new("{0} for {1}", Russian.InCorridor);
    public static LocalizedText Dates => field ??= new("{0} to {1}", Russian.Dates);
    public static LocalizedText DatedTerm => field ??= new("{0} to {1} ({2}, {3})", Russian.DatedTerm);
    public static LocalizedText Since => field ??= new("since {0}", Russian.Since);
    public static LocalizedText InForceFrom => field ??= new("from {0}", Russian.InForceFrom);
    public static LocalizedText InForceUntil => field ??= new("until {0}", Russian.InForceUntil);
    public static LocalizedText InForceBetween => field ??= new("from {0} to {1}", Russian.InForceBetween);
    public static LocalizedText WholeNumber => field ??= new("a whole number", Russian.WholeNumber);
    public static LocalizedText MultipleOf => field ??= new("a multiple of {0}", Russian.MultipleOf);
    public static LocalizedText HalfUp => field ??= new("to {0}, half up", Russian.HalfUp);
    public static LocalizedText HalfEven => field ??= new("to {0}, half to even", Russian.HalfEven);
    public static LocalizedText HalfDown => field ??= new("to {0}, half down", Russian.HalfDown);
    public static LocalizedText Up => field ??= new("up to {0}", Russian.Up);
    public static LocalizedText Down => field ??= new("down to {0}", Russian.Down);

    // Fields and keys
    public static LocalizedText SumInsured => field ??= new("Sum insured", Russian.SumInsured);
    public static LocalizedText TotalSumInsured => field ??= new("Total sum insured", Russian.TotalSumInsured);
    public static LocalizedText Risk => field ??= new("Risk", Russian.Risk);
    public static LocalizedText Term => field ??= new("Term", Russian.Term);
    public static LocalizedText TermStart => field ??= new("First day of cover", Russian.TermStart);
    public static LocalizedText TermEnd => field ??= new("Last day of cover", Russian.TermEnd);
    public static LocalizedText TermMonths => field ??= new("Term, months", Russian.TermMonths);
    public static LocalizedText TermWholeMonths => field ??= new("Term, full months", Russian.TermWholeMonths);
    public static LocalizedText TermDays => field ??= new("Term, days", Russian.TermDays);
    public static LocalizedText TermCoefficient => field ??= new("Term coefficient", Russian.TermCoefficient);
    public static LocalizedText ProductOfFactors => field ??= new("Product of the coefficients", Russian.ProductOfFactors);
    public static LocalizedText Retro => field ??= new("Retroactive period", Russian.Retro);
    public static LocalizedText RetroYears => field ??= new("Retroactive period, years", Russian.RetroYears);
    public static LocalizedText RetroSince => field ??= new("Retroactive date", Russian.RetroSince);
    public static LocalizedText AdditionalFactors => field ??= new("Additional factors", Russian.AdditionalFactors);
    public static LocalizedText ReasonFor => field ??= new("Reason: {0}", Russian.ReasonFor);
    public static LocalizedText Numbered => field ??= new("{0} #{1}", Russian.Numbered);
    public static LocalizedText CountOf => field ??= new("{0}, number", Russian.CountOf);
    public static LocalizedText LeastOf => field ??= new("{0}, least", Russian.LeastOf);
    public static LocalizedText GreatestOf => field ??= new("{0}, greatest", Russian.GreatestOf);
    public static LocalizedText Raise => field ??= new("raise", Russian.Raise);
    public static LocalizedText Lower => field ??= new("lower", Russian.Lower);
    public static LocalizedText IsInsured => field ??= new("this is insured: {0}", Russian.IsInsured);

    // What a field takes
    public static LocalizedText ADate => field ??= new("a date", Russian.ADate);
    public static LocalizedText ADateIn => field ??= new("a date {0}", Russian.ADateIn);
    public static LocalizedText AnIsoDate => field ??= new("a date such as 2027-01-31", Russian.AnIsoDate);
    public static LocalizedText TextUpTo => field ??= new("text of up to {0} {0:character|characters}", Russian.TextUpTo);
    public static LocalizedText TrueOrFalse => field ??= new("true or false", Russian.TrueOrFalse);
    public static LocalizedText AShortNumber => field ??= new("a number of at most 28 digits and 28 decimals: {0}", Russian.AShortNumber);
    public static LocalizedText ANumberWithPoint => field ??= new("a number, with a point before any decimals: {0}", Russian.ANumberWithPoint);
    public static LocalizedText TermParts => field ??= new("months, or days, or start and end", Russian.TermParts);
    public static LocalizedText RetroParts => field ??= new("years or since", Russian.RetroParts);
    public static LocalizedText AListOfRecords => field ??= new("a list of records", Russian.AListOfRecords);
    public static LocalizedText NamedNumbers => field ??= new("names, each with its number", Russian.NamedNumbers);
    public static LocalizedText AJsonObject => field ??= new("a JSON object", Russian.AJsonObject);
    public static LocalizedText AnObjectWithFields => field ??= new("an object with fields", Russian.AnObjectWithFields);
    public static LocalizedText DaysOrMonths => field ??= new("Days or Months", Russian.DaysOrMonths);

    // Faults in one field
    public static LocalizedText NotAllowed => field ??= new("{0} is refused; allowed {1}.", Russian.NotAllowed);
    public static LocalizedText NotAChoice => field ??= new("'{0}' is refused; allowed {1}.{2}", Russian.NotAChoice);
    public static LocalizedText WrongType => field ??= new("'{0}' is refused; expected {1}.", Russian.WrongType);
    public static LocalizedText DidYouMean => field ??= new(" Did you mean '{0}'?", Russian.DidYouMean);
    public static LocalizedText NoSuchField => field ??= new("This tariff has no such field.{0}", Russian.NoSuchField);
    public static LocalizedText NoSuchFieldAmong => field ??= new("This tariff has no such field; it has {0}.", Russian.NoSuchFieldAmong);
    public static LocalizedText NoRetro => field ??= new("This tariff has no retroactive period.", Russian.NoRetro);
    public static LocalizedText NoAdditionalFactors => field ??= new("This tariff allows no additional factors.", Russian.NoAdditionalFactors);
    public static LocalizedText SetByTariff => field ??= new("The tariff sets this factor itself; it cannot be given.", Russian.SetByTariff);
    public static LocalizedText GivenTwice => field ??= new("This field is given more than once; give it once.", Russian.GivenTwice);
    public static LocalizedText Required => field ??= new("'{0}' is required; allowed {1}.", Russian.Required);
    public static LocalizedText OverLimit => field ??= new("Over the limit of {0}.", Russian.OverLimit);
    public static LocalizedText BadName => field ??= new(
        "The name '{0}' is refused; allowed 1 to {1} characters on one line, other than the id of one of the tariff's own factors.", Russian.BadName);

    // Faults in terms and retroactive periods
    public static LocalizedText EndsBeforeStart => field ??= new(
        "The term ends on {1}, before it starts; allowed {0} or later.", Russian.EndsBeforeStart);
    public static LocalizedText TermTooLong => field ??= new(
        "With {0} the term is too long; allowed up to {1} months, within the calendar.", Russian.TermTooLong);
    public static LocalizedText TermIncomplete => field ??= new(
        "The term is incomplete; give months, or days, or a start with an end, months or days.", Russian.TermIncomplete);
    public static LocalizedText DisagreesWithDates => field ??= new("{0} does not agree with the dates, {1}.", Russian.DisagreesWithDates);
    public static LocalizedText TermNotOffered => field ??= new("A term of {0} is not offered; allowed {1}.", Russian.TermNotOffered);
    public static LocalizedText NeedsDates => field ??= new("The price of {0} depends on the dates; give the start and the end.", Russian.NeedsDates);
    public static LocalizedText RetroNotOffered => field ??= new(
        "A retroactive period of {0} is not offered; allowed {1} years.", Russian.RetroNotOffered);
    public static LocalizedText RetroNeedsDates => field ??= new(
        "A retroactive period since {0} needs a term with dates; give those, or the period in years.", Russian.RetroNeedsDates);
    public static LocalizedText RetroAfterStart => field ??= new("{0} is after cover starts; allowed {1} or earlier.", Russian.RetroAfterStart);
    public static LocalizedText RetroTwice => field ??= new("Give either years or a date, not both.", Russian.RetroTwice);
    public static LocalizedText NotInForce => field ??= new("Cover starts on {0}, but this edition is in force {1}.", Russian.NotInForce);

    // Faults in a whole contract
    public static LocalizedText NoSumGiven => field ??= new("No risk is insured; give a sum for at least one of {0}.", Russian.NoSumGiven);
    public static LocalizedText NoRiskSelected => field ??= new(
        "No risk is insured; the inputs must select at least one of {0}.", Russian.NoRiskSelected);
    public static LocalizedText CannotApply => field ??= new("'{0}' is given ({1}), but applies only when {2}.", Russian.CannotApply);
    public static LocalizedText NoRow => field ??= new("{0} is in no row of the table for '{1}'; allowed {2}.", Russian.NoRow);
    public static LocalizedText NotCovered => field ??= new("The tariff does not cover this", Russian.NotCovered);
    public static LocalizedText ForTerm => field ??= new("term: {0}", Russian.ForTerm);
    public static LocalizedText AboveBound => field ??= new("{0} comes to {1}; allowed at most {2}.", Russian.AboveBound);
    public static LocalizedText BelowBound => field ??= new("{0} comes to {1}; allowed at least {2}.", Russian.BelowBound);
    public static LocalizedText BelowZero => field ??= new("'{0}' comes to {1}; allowed 0 or more.", Russian.BelowZero);
    public static LocalizedText NotAboveZero => field ??= new("'{0}' comes to {1}; allowed over 0.", Russian.NotAboveZero);
    public static LocalizedText TooManyDigits => field ??= new("An amount comes to {0}; allowed at most 26 digits.", Russian.TooManyDigits);
    public static LocalizedText DividedByZero => field ??= new(
        "A formula divides by zero ({0}); allowed values that give any other divisor.", Russian.DividedByZero);
    public static LocalizedText DividedByNothing => field ??= new("A formula divides by zero for this contract.", Russian.DividedByNothing);
    public static LocalizedText DatesReversed => field ??= new("{0} is after '{1}'; allowed {2} or earlier.", Russian.DatesReversed);
    public static LocalizedText SumNotAllowed => field ??= new("The sum insured for '{0}' comes to {1}; allowed {2}.", Russian.SumNotAllowed);
    public static LocalizedText Coefficient => field ??= new("Coefficient", Russian.Coefficient);
    public static LocalizedText Premium => field ??= new("Premium", Russian.Premium);

    // Warnings
    public static LocalizedText RiskRoundsToZero => field ??= new("The premium for '{0}' rounds to zero.", Russian.RiskRoundsToZero);
    public static LocalizedText ContractRoundsToZero => field ??= new("The contract's premium rounds to zero.", Russian.ContractRoundsToZero);
    public static LocalizedText PremiumExceedsSum => field ??= new(
        "The premium for '{0}', {1}, exceeds its sum insured, {2}.", Russian.PremiumExceedsSum);
    public static LocalizedText UnusedReason => field ??= new("'{0}' is not applied, yet has a reason: {1}", Russian.UnusedReason);
    public static LocalizedText EditionNotChecked => field ??= new(
        "This edition is in force {0}; the contract has no start date to check against that.", Russian.EditionNotChecked);
    public static LocalizedText ExtraDay => field ??= new(
        "Cover includes {0}, so the term is {1} and one day. If it ended on {2}, the premium would be {3}, not {4}.", Russian.ExtraDay);
    public static LocalizedText MissingReason => field ??= new(
        "'{0}' is applied without a reason; the tariff asks for one.", Russian.MissingReason);
    public static LocalizedText NamedLikeFactor => field ??= new(
        "The additional factor '{0}' is named like the tariff's own '{1}', but is not held to its rules; if they are one, set {2}.", Russian.NamedLikeFactor);
    public static LocalizedText NotChecked => field ??= new("{0} (this could not be ruled out. {1})", Russian.NotChecked);

    // The frame of a worksheet
    public static LocalizedText TariffLine => field ??= new("Tariff {0}{1}, fingerprint {2}", Russian.TariffLine);
    public static LocalizedText EditionPart => field ??= new(", edition {0}", Russian.EditionPart);
    public static LocalizedText TermLine => field ??= new("Term: {0}", Russian.TermLine);
    public static LocalizedText ByDefault => field ??= new("{0}: {1} (by default)", Russian.ByDefault);
    public static LocalizedText WithCorridor => field ??= new("{0} (allowed {1})", Russian.WithCorridor);
    public static LocalizedText RiskHeading => field ??= new("Risk: {0}", Russian.RiskHeading);
    public static LocalizedText AllRisksHeading => field ??= new("All risks", Russian.AllRisksHeading);
    public static LocalizedText AsForAllRisks => field ??= new("× The coefficients of all risks, as above", Russian.AsForAllRisks);
    public static LocalizedText ValuesHeading => field ??= new("Values", Russian.ValuesHeading);
    public static LocalizedText ContractHeading => field ??= new("Contract", Russian.ContractHeading);
    public static LocalizedText ReasonLine => field ??= new("reason: {0}", Russian.ReasonLine);
    public static LocalizedText WarningLine => field ??= new("Warning: {0}", Russian.WarningLine);

    // The titles of steps
    public static LocalizedText RoundedExposure => field ??= new("Rounded {0}", Russian.RoundedExposure);
    public static LocalizedText BasePremium => field ??= new("Base premium", Russian.BasePremium);
    public static LocalizedText BaseRate => field ??= new("Base rate, {0}", Russian.BaseRate);
    public static LocalizedText Per => field ??= new("per {0}", Russian.Per);
    public static LocalizedText GroupTotal => field ??= new("{0}, total", Russian.GroupTotal);
    public static LocalizedText CappedTotal => field ??= new("Total after the cap", Russian.CappedTotal);
    public static LocalizedText RaisingProduct => field ??= new("Product of raising coefficients", Russian.RaisingProduct);
    public static LocalizedText LoweringProduct => field ??= new("Product of lowering coefficients", Russian.LoweringProduct);
    public static LocalizedText ResultingCoefficient => field ??= new("Resulting coefficient", Russian.ResultingCoefficient);
    public static LocalizedText ClampedCoefficient => field ??= new("Coefficient after the clamp", Russian.ClampedCoefficient);
    public static LocalizedText RetroStep => field ??= new("Retroactive period: {0}", Russian.RetroStep);
    public static LocalizedText FinalRate => field ??= new("Final rate, {0}", Russian.FinalRate);
    public static LocalizedText BeforeAdjustments => field ??= new("Premium before adjustments", Russian.BeforeAdjustments);
    public static LocalizedText BeforeRounding => field ??= new("Premium before rounding", Russian.BeforeRounding);
    public static LocalizedText Adjusted => field ??= new("Adjusted", Russian.Adjusted);
    public static LocalizedText MultipliedBy => field ??= new("multiplied by {0}", Russian.MultipliedBy);
    public static LocalizedText Plus => field ??= new("plus {0}", Russian.Plus);
    public static LocalizedText Minus => field ??= new("less {0}", Russian.Minus);
    public static LocalizedText AtLeast => field ??= new("at least {0}", Russian.AtLeast);
    public static LocalizedText AtMost => field ??= new("at most {0}", Russian.AtMost);
    public static LocalizedText RiskPremium => field ??= new("Premium for the risk", Russian.RiskPremium);
    public static LocalizedText SumOfPremiums => field ??= new("Sum of the risks' premiums", Russian.SumOfPremiums);
    public static LocalizedText PremiumIn => field ??= new("Premium, {0}", Russian.PremiumIn);
    public static LocalizedText TotalIn => field ??= new("Total to pay, {0}", Russian.TotalIn);

    // The notes under steps
    public static LocalizedText Allowed => field ??= new("allowed {0}", Russian.Allowed);
    public static LocalizedText Held => field ??= new("held at the bound; allowed {0}", Russian.Held);
    public static LocalizedText Unchanged => field ??= new("unchanged; allowed {0}", Russian.Unchanged);
    public static LocalizedText RaisingValue => field ??= new("raising value", Russian.RaisingValue);
    public static LocalizedText LoweringValue => field ??= new("lowering value", Russian.LoweringValue);
    public static LocalizedText NotApplied => field ??= new("not applied", Russian.NotApplied);
    public static LocalizedText OnePlusTotal => field ??= new("1 + the total", Russian.OnePlusTotal);
    public static LocalizedText AnyOther => field ??= new("{0} (any other)", Russian.AnyOther);
    public static LocalizedText HeldAtEnd => field ??= new("{0}; held at the value for {1}", Russian.HeldAtEnd);
    public static LocalizedText Greatest => field ??= new("the greatest of {0}", Russian.Greatest);
    public static LocalizedText Least => field ??= new("the least of {0}", Russian.Least);
    public static LocalizedText Mean => field ??= new("the mean of {0}", Russian.Mean);
    public static LocalizedText YearsPlusRest => field ??= new("{0} for whole years + {1} for {2}", Russian.YearsPlusRest);
    public static LocalizedText CountBetween => field ??= new("{0} from {1} to {2}", Russian.CountBetween);
    public static LocalizedText BaseRateTimes => field ??= new("base rate × {0}", Russian.BaseRateTimes);
    public static LocalizedText BasePremiumTimes => field ??= new("base premium × {0}", Russian.BasePremiumTimes);
    public static LocalizedText TimesCoefficient => field ??= new("coefficient", Russian.TimesCoefficient);
    public static LocalizedText TimesTerm => field ??= new("term", Russian.TimesTerm);
    public static LocalizedText TimesRetro => field ??= new("retro", Russian.TimesRetro);
    public static LocalizedText Rounded => field ??= new("rounded {0}", Russian.Rounded);
    public static LocalizedText RoundedFrom => field ??= new("{0}, rounded {1}", Russian.RoundedFrom);
    public static LocalizedText ForDisplayOnly => field ??= new("rounded here for display only", Russian.ForDisplayOnly);
    public static LocalizedText NotYetRounded => field ??= new("before rounding", Russian.NotYetRounded);

    // Changes during the term
    public static LocalizedText ChangeFrom => field ??= new("Change from {0}", Russian.ChangeFrom);
    public static LocalizedText CoverEnds => field ??= new("Cover ends on {0}", Russian.CoverEnds);
    public static LocalizedText PremiumBefore => field ??= new("Premium before the change", Russian.PremiumBefore);
    public static LocalizedText PremiumAfter => field ??= new("Premium after the change", Russian.PremiumAfter);
    public static LocalizedText Difference => field ??= new("Difference", Russian.Difference);
    public static LocalizedText DaysLeft => field ??= new("Share of the term left: {0} / {1} days", Russian.DaysLeft);
    public static LocalizedText MonthsLeft => field ??= new("Share of the term left: {0} / {1} months", Russian.MonthsLeft);
    public static LocalizedText LessExpenses => field ??= new("Less expenses: 1 − {0}", Russian.LessExpenses);
    public static LocalizedText Unrounded => field ??= new("Before rounding", Russian.Unrounded);
    public static LocalizedText AdditionalPremium => field ??= new("Additional premium", Russian.AdditionalPremium);
    public static LocalizedText ReturnedPremium => field ??= new("Returned premium", Russian.ReturnedPremium);
    public static LocalizedText Refund => field ??= new("Refund", Russian.Refund);
    public static LocalizedText Earned => field ??= new("Earned for the time on cover", Russian.Earned);
    public static LocalizedText ChargesLeftOut => field ??= new("Taxes and fees are not included.", Russian.ChargesLeftOut);
    public static LocalizedText NotSameCover => field ??= new(
        "Both quotes must have one term and one currency; they have {0} in {1}, and {2} in {3}.", Russian.NotSameCover);
    public static LocalizedText ExpensesKept => field ??= new("Expenses kept", Russian.ExpensesKept);
    public static LocalizedText PremiumWritten => field ??= new("Premium written, with the changes", Russian.PremiumWritten);
    public static LocalizedText PremiumInForce => field ??= new("Premium in force, for the whole term", Russian.PremiumInForce);
    public static LocalizedText FirstPremium => field ??= new("Premium of the contract as first made", Russian.FirstPremium);
    public static LocalizedText ChangesNotBegun => field ??= new("Changes that had not taken effect", Russian.ChangesNotBegun);
    public static LocalizedText LessUnpaid => field ??= new("Less premium not paid: {0} − {1}", Russian.LessUnpaid);
    public static LocalizedText BeforeCover => field ??= new("cover had not begun, so no expenses are kept", Russian.BeforeCover);
    public static LocalizedText PaidLessEarned => field ??= new("only what was paid beyond the earned premium is returned", Russian.PaidLessEarned);
    public static LocalizedText EarnedAndUnpaid => field ??= new("Of that, not yet paid", Russian.EarnedAndUnpaid);
    public static LocalizedText LessSameDay => field ??= new("Less earlier changes from this day", Russian.LessSameDay);
    public static LocalizedText OutOfOrder => field ??= new("{0} is before the last change; allowed {1} or later.", Russian.OutOfOrder);
    public static LocalizedText OtherTariff => field ??= new(
        "The quote is under {0} ({1}); allowed only the tariff of the contract, {2} ({3}).", Russian.OtherTariff);
    public static LocalizedText Changes => field ??= new("{0} {0:change|changes}", Russian.Changes);
    public static LocalizedText AmountDiffers => field ??= new(
        "The stored amount is {0}, but the quotes and dates stored with it give {1}.", Russian.AmountDiffers);
    public static LocalizedText EmptyPayment => field ??= new(
        "{0} in {1} leaves a payment of nothing; allowed fewer payments, or another first share.", Russian.EmptyPayment);
    public static LocalizedText Payments => field ??= new("{0} {0:payment|payments}", Russian.Payments);
    public static LocalizedText PaymentCount => field ??= new("The number of dates is {0}; allowed {1}.", Russian.PaymentCount);
    public static LocalizedText DueOutOfOrder => field ??= new("{0} is not after the payment before it; allowed after {1}.", Russian.DueOutOfOrder);

    // JSON
    public static LocalizedText NoJson => field ??= new("There is no JSON; expected an object.", Russian.NoJson);
    public static LocalizedText MalformedJson => field ??= new(
        "The JSON is malformed, or nested over {2} deep, at line {0}, byte {1}. Keys need straight double quotes, and decimals a point.",
        Russian.MalformedJson);
    public static LocalizedText NotUnicode => field ??= new("The JSON holds text that is not valid Unicode; send it as UTF-8.", Russian.NotUnicode);
    public static LocalizedText StoredNeeds => field ??= new("A stored quote needs {0} here, and has {1}.", Russian.StoredNeeds);
    public static LocalizedText Nothing => field ??= new("none", Russian.Nothing);
    public static LocalizedText AValue => field ??= new("a value", Russian.AValue);
    public static LocalizedText AText => field ??= new("text", Russian.AText);
    public static LocalizedText AStoredNumber => field ??= new("a number of at most 28 digits", Russian.AStoredNumber);
    public static LocalizedText AWholeNumber => field ??= new("a whole number", Russian.AWholeNumber);
    public static LocalizedText AnObject => field ??= new("an object", Russian.AnObject);
    public static LocalizedText AnArray => field ??= new("an array", Russian.AnArray);
    public static LocalizedText OneOf => field ??= new("one of {0}", Russian.OneOf);
    public static LocalizedText ARoundingUnit => field ??= new("a rounding unit", Russian.ARoundingUnit);
    public static LocalizedText ARatioOf => field ??= new("a ratio that comes to {0}", Russian.ARatioOf);
    public static LocalizedText AnEarlierReason => field ??= new("an earlier step with this id and a reason", Russian.AnEarlierReason);
    public static LocalizedText FormatOne => field ??= new("format 1 (a higher one needs a newer TariffKit)", Russian.FormatOne);
}
