using TariffKit.Model;
using TariffKit.Tool.Headers;
using TariffKit.Tool.Runtime;
using TariffKit.Tool.Sheets;
using TariffKit.Tool.Words;

namespace TariffKit.Tool.Rating;

/// <summary>One figure of a contract's pricing.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Id">That of its factor or group, if it has one.</param>
/// <param name="Risk">Null for the contract's own, and for one that all risks share.</param>
internal readonly record struct AppliedPlace(AppliedKind Kind, string? Id, Risk? Risk);

/// <summary>The columns that show how a tariff prices a row, in the order in which their figures are applied.</summary>
internal sealed class AppliedColumns
{
    private readonly TariffModel _tariff;
    private readonly LocalizedText _currency;

    public AppliedColumns(TariffModel tariff)
    {
        _tariff = tariff;
        _currency = Prose.Currency(tariff.Currency);
        foreach (Risk risk in tariff.Risks)
        {
            Add(AppliedKind.Base, (risk.IsRate ? Texts.AppliedBaseRate : Texts.AppliedBaseAmount).Fill(UnitOf(risk)), [risk]);
        }

        AddProduct();
        AddPeriods(isInsideClamp: false);
        Array.ForEach(tariff.Risks, AddRates);
        foreach (Risk risk in tariff.Risks)
        {
            AddAdjustments(risk.RateAdjustments, risk.Adjustments, risk);
        }

        AddAdjustments([], tariff.Adjustments, null);
    }

    public OrderedDictionary<AppliedPlace, ResultColumn> All { get; } = [];

    private void AddProduct()
    {
        foreach (Factor factor in _tariff.Factors.Where(factor => factor.IsInProduct))
        {
            Add(AppliedKind.Factor, Texts.FactorNamed.Fill(TitleOf(factor)), RisksOf(factor), factor.Field.Id);
        }

        foreach (Group group in _tariff.Groups.Where(group => !group.IsLate))
        {
            Array.ForEach(group.Members, member => AddShare(member, RisksOf(member)));
            Add(AppliedKind.Group, TitleOf(group), EachIf(RiskReach.Varies(group)), group.Bounds.Group);
        }

        Add(AppliedKind.Additional, Texts.AppliedAdditional, OnceIf(_tariff.Additional is not null));
        AddPeriods(isInsideClamp: true);
        bool varies = RiskReach.CoefficientVaries(_tariff);
        Add(AppliedKind.Coefficient, Texts.AppliedCoefficient, EachIf(varies));
        if (_tariff.Clamp is { } clamp)
        {
            Add(AppliedKind.Clamped, Texts.AppliedClamped, EachIf(varies || RiskReach.Varies(clamp)));
        }
    }

    private void AddPeriods(bool isInsideClamp)
    {
        Add(AppliedKind.Term, Texts.AppliedTerm, OnceIf(_tariff.Terms.Length > 0 && _tariff.ClampsTerm == isInsideClamp));
        Add(AppliedKind.Retro, Texts.AppliedRetro, OnceIf(_tariff.Retro is not null && _tariff.ClampsRetro == isInsideClamp));
    }

    private void AddRates(Risk risk)
    {
        if (risk.IsRate)
        {
            bool isOnGivenSum = risk is { Exposure.Kind: KeyKind.OwnSum, ExposureRounding: null, SumFrom: null };
            Add(AppliedKind.Rate, Texts.AppliedFinalRate.Fill(UnitOf(risk)), [risk]);
            Add(AppliedKind.AdjustedRate, Texts.AppliedAdjustedRate.Fill(UnitOf(risk)), risk.RateAdjustments is [] ? [] : [risk]);
            Add(AppliedKind.Exposure, Texts.AppliedExposure, isOnGivenSum ? [] : [risk]);
        }
    }

    private void AddAdjustments(Adjustment[] ofRate, Adjustment[] ofAmount, Risk? risk)
    {
        foreach (Key late in ofRate.Concat(ofAmount).Select(step => step.Applied).OfType<Key>())
        {
            if (late.Kind == KeyKind.AppliedGroup)
            {
                Group group = _tariff.Groups[late.Field.Slot];
                Array.ForEach(group.Members, member => AddShare(member, [risk]));
                Add(AppliedKind.LateGroup, Texts.AppliedAsAdjustment.Fill(TitleOf(group)), [risk], group.Bounds.Group);
            }
            else
            {
                LocalizedText title = Texts.FactorNamed.Fill(TitleOf(_tariff.FactorOf(late.Field)));
                Add(AppliedKind.LateFactor, Texts.AppliedAsAdjustment.Fill(title), [risk], late.Field.Id);
            }
        }

        Add(AppliedKind.Adjustment, Texts.AppliedAdjustment.Fill(_currency), ofAmount is [] ? [] : [risk]);
    }

    private void AddShare(Factor member, Risk?[] risks) => Add(AppliedKind.Share, Texts.AppliedShare.Fill(TitleOf(member)), risks, member.Field.Id);

    private void Add(AppliedKind kind, LocalizedText title, Risk?[] risks, string? id = null)
    {
        foreach (Risk? risk in risks)
        {
            LocalizedText own = risk is null ? title : Prose.Compose("{0}: {1}", TitleOf(risk), title);
            All.TryAdd(new AppliedPlace(kind, id, risk), new ResultColumn(AppliedHeader.Of(kind, id, risk?.Field.Id), own));
        }
    }

    private static Risk?[] OnceIf(bool isUsed) => isUsed ? [null] : [];

    private Risk?[] EachIf(bool varies) => varies && _tariff.Risks.Length > 1 ? [.. _tariff.Risks] : [null];

    private Risk?[] RisksOf(Factor factor) => Array.FindAll(EachIf(factor.VariesByRisk), risk => risk is null || factor.Risks?[risk.Index] != false);

    private LocalizedText UnitOf(Risk risk) => risk switch
    {
        { IsRate: false } => _currency,
        { Per.Exact: 100, NamesExposure: false } => new("%"),
        _ => Texts.AppliedPer.Fill(risk.Per.Exact),
    };

    private LocalizedText TitleOf(Risk risk) => Mention.Title(risk.Field.Id, _tariff.Risks.Select(one => (one.Field.Id, one.Field.Title)));

    private LocalizedText TitleOf(Factor factor) => Mention.Title(factor.Field.Id, _tariff.Factors.Select(one => (one.Field.Id, one.Field.Title)));

    private LocalizedText TitleOf(Group group) =>
        Texts.AppliedGroup.Fill(Mention.Title(group.Bounds.Group!, _tariff.Groups.Select(one => (one.Bounds.Group!, one.Bounds.Label.Title))));
}
