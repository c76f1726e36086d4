(** The certificates of Steps 1 and 2 are sound: a Tutte–Berge barrier shows that the matching M is
    maximum, and a failed search for an augmenting path shows that the second matching M1 is.

    A partition divides the vertices of a graph G into k-paths, which have k = 1, 2 or 3 vertices.
    Step 1 finds a maximum matching M. Step 2 attaches exposed (unmatched) vertices to its edges by
    a second matching M1, whose members are written as 3-paths. G′ is the bipartite graph between
    the exposed vertices and the edges of M. [has Q p] means that Q has the path p in either
    direction. [total f l] is the sum of f over the list l. [among C] is 1 on C and 0 elsewhere. *)
From Tripath Require Export Step2.

(** * The easy direction of the Tutte–Berge formula *)

(** An odd set has a vertex that is exposed or is matched out of it, and so into U. *)
Lemma odd_set_not_closed G M U C : matching G M → NoDup C → incl C (vertices G) →
  Nat.Odd (length C) → (∀ u v, u ∈ C → adjacent G u v → v ∈ C ∨ v ∈ U) →
  ∃ x, x ∈ C ∧ (x ∈ exposed G M ∨ ∃ u, u ∈ U ∧ has M [u; x]).
Proof.
  intros HM Hdistinct HC [k Hodd] Hclosed.
  pose proof (partition_total (matched_partition G M HM) (among C)) as Hcount.
  rewrite (among_exactly C _ Hdistinct (vertices_distinct G) HC), Hodd in Hcount.
  destruct (odd_term (total (among C)) (matched G M) k) as (p & Hp & j & Hj); [easy|].
  apply in_app_or in Hp as [Hp|(x & <- & Hx)%in_singletons].
  - destruct (proj2 HM p Hp) as (u & v & -> & Huv). apply has_in in Hp. simpl in Hj.
    destruct (among_cases C u) as [[Hu ?]|[Hu ?]], (among_cases C v) as [[Hv ?]|[Hv ?]]; try lia.
    + exists u. destruct (Hclosed u v); [auto..|easy|eauto 6].
    + exists v. destruct (Hclosed v u); [auto..|easy|eauto 6].
  - exists x. simpl in Hj. destruct (among_cases C x) as [[]|]; [auto|lia].
Qed.

(** Each odd set leaves a vertex exposed or uses a vertex of U, which bounds every matching. *)
Lemma tutte_berge_bound G U odd_sets M : tutte_berge G U odd_sets → matching G M →
  2 * length M + length odd_sets ≤ length (vertices G) + length U.
Proof.
  intros ((_ & Hdisjoint & _)%NoDup_app_iff & [_ Hvertices]%incl_app_inv & Hodd) HM.
  enough (length odd_sets ≤ length (map inl (exposed G M) ++ map inr U)) as H.
  { rewrite app_length, !map_length in H. rewrite (exposed_length G M HM). lia. }
  apply (pigeonhole (λ C y, match y with inl x => x ∈ C | inr u => ∃ x, x ∈ C ∧ has M [u; x] end)).
  - apply NoDup_paths; [easy|]. intros [[k H] _]%Hodd. simpl in H. lia.
  - intros C HC. destruct (Hodd C HC).
    destruct (odd_set_not_closed G M U C) as (x & Hx & [|(u & ? & ?)]); eauto using has_NoDup.
    + intros x Hx. eauto using has_vertex.
    + exists (inl x). auto using in_or_app, in_map.
    + exists (inr u). split; eauto using in_or_app, in_map.
  - intros C D [x|u] HC HD; [now apply (own_path odd_sets)|].
    intros (x & Hx & Hux) (y & Hy & Huy). rewrite (one_partner M u y x (proj1 HM) Huy Hux) in Hy.
    now apply (own_path odd_sets C D x).
Qed.

(** * A failed search for an augmenting path of G′ *)

(** Give each x–u–v of another matching N a 3-path of M1: the one through u if x is in X, else the
    one through x. The first kind starts in X and the second does not, so none is given twice. *)
Lemma failed_search_bound G M M1 X N : matching G M → second_matching G M M1 →
  failed_search G M M1 X → second_matching G M N → length N ≤ length M1.
Proof.
  intros HM HM1 [Hfree Hclosed] HN.
  apply (pigeonhole (λ p q : path,
    (hd 0 q ∈ X ∧ (tl p = tl q ∨ tl p = rev (tl q))) ∨ (¬ hd 0 q ∈ X ∧ hd 0 p = hd 0 q))).
  - apply NoDup_paths; [apply HN|]. now intros (? & ? & ? & ? & _)%HN.
  - intros p (x & u & v & -> & Hx & Huv & Hxu)%HN. destruct (member_spec x X) as [Hin|Hout].
    + destruct (Hclosed x u Hin Hxu) as (z & e & He & Hu & Hz). exists (z :: e). split; [easy|left].
      destruct (proj2 HM1 _ He) as (? & a & b & [= <- ->] & _ & Hab & _).
      split; [easy|]. apply (own_path_turned M _ _ u (proj1 HM)); simpl; auto.
    + destruct (covers_spec M1 x) as [(q & Hq & Hxq)%in_concat|Hnot].
      * exists q. split; [easy|right]. destruct (proj2 HM1 q Hq) as (z & a & b & -> & _ & Hab & _).
        destruct Hxq as [->|Hxq]; [easy|]. apply in_exposed in Hx as [_ []].
        now apply (has_vertex M [a; b]).
      * destruct Hout. apply Hfree; [easy|]. now destruct (covers_spec M1 x).
  - intros p p' q Hp Hp' Hq Hq'.
    assert (∃ y, y ∈ p ∧ y ∈ p') as (y & ? & ?); [|now apply (own_path N p p' y (proj1 HN))].
    destruct (proj2 HN p Hp) as (x & u & v & -> & _), (proj2 HN p' Hp') as (x' & u' & v' & -> & _).
    cbn [hd tl] in Hq, Hq'. destruct Hq as [[? Hq]|[? ->]], Hq' as [[? Hq']|[? ->]]; try easy.
    + exists u. split; [simpl; auto|right]. assert (Hu : u ∈ [u; v]) by apply in_eq.
      destruct Hq as [E|E], Hq' as [-> | ->]; rewrite E in Hu; now rewrite <- ?in_rev in *.
    + exists (hd 0 q). auto using in_eq.
Qed.

(** * Step 2's second matchings are the matchings of G′ *)

(** A matching of G′ gives a second matching of the same size. *)
Lemma second_matching_of_pairs G M pairs : matching G M → matching_of_G' G M pairs →
  ∃ N, second_matching G M N ∧ length N = length pairs ∧
       ∀ x u v, [x; u; v] ∈ N → x ∈ map fst pairs ∧ has (map snd pairs) [u; v].
Proof.
  intros HM. induction pairs as [|[x e] pairs IH]; [exists []; repeat split; now try constructor|].
  intros ([Hxnew Hfst]%NoDup_cons_iff & [Henew Hsnd]%NoDup_cons_iff & Hpairs).
  simpl in Hxnew, Henew.
  destruct IH as (N & HN & Hlength & Hfrom); [do 2 (split; [easy|]); auto using in_cons|].
  destruct (Hpairs x e (in_eq _ _)) as (Hx & He & u & Hu & Hxu).
  assert (∃ v, has [e] [u; v]) as [v Huv].
  { destruct (proj2 HM e He) as (a & b & -> & _). unfold has.
    destruct Hu as [<-|[<-|[]]]; simpl; eauto. }
  assert (HuvM : has M [u; v]) by (destruct Huv as [[->|[]]|[->|[]]]; [now left|now right]).
  exists ([x; u; v] :: N). split; [|split; [simpl; lia|]].
  - apply second_matching_cons; auto. intros y Hy (q & Hq & Hyq)%in_concat.
    destruct (proj2 HN q Hq) as (x' & u' & v' & -> & Hx' & Huv' & _).
    destruct (Hfrom _ _ _ Hq) as [Hold Hedge].
    destruct (attachments_meet G M x u v x' u' v' y) as [->|Hsame]; auto.
    assert (∃ e', e' ∈ map snd pairs ∧ u ∈ e') as (e' & He' & Hue').
    { apply in_concat, (has_vertex _ _ _ Hedge). destruct Hsame as [[= ->]|[= ->]]; simpl; auto. }
    rewrite (own_path M e e' u (proj1 HM)) in Henew; auto.
    apply in_map_iff in He' as ([z ?] & <- & He'). now apply (Hpairs z), in_cons.
  - intros x' u' v' [[= <- <- <-]|[]%Hfrom]; (split; [simpl; auto|]); apply (has_app [e]); auto.
Qed.

(** A second matching gives a matching of G′ of the same size. *)
Lemma pairs_of_second_matching G M M1 : second_matching G M M1 →
  ∃ pairs, matching_of_G' G M pairs ∧ length pairs = length M1 ∧
           ∀ x e, (x, e) ∈ pairs → incl (x :: e) (concat M1).
Proof.
  induction M1 as [|p M1 IH]; [exists []; repeat split; now try constructor|].
  intros [(_ & Hdisjoint & Hapart)%NoDup_app_iff Hpaths].
  destruct IH as (pairs & (Hguests & Hhosts & Hjoined) & Hsize & Hused);
    [split; auto using in_cons|].
  destruct (Hpaths p (in_eq _ _)) as (x & u & v & -> & Hx & Hedge & Hxu).
  assert (∃ e, e ∈ M ∧ u ∈ e ∧ incl e [u; v]) as (e & He & Hu & Hends).
  { destruct Hedge as [H|H]; eexists; (split; [exact H|]); unfold incl; simpl; tauto. }
  exists ((x, e) :: pairs). split; [split; [|split]|split]; simpl.
  - constructor; [|exact Hguests]. intros ([y f] & <- & Hpair%Hused)%in_map_iff.
    apply (Hapart y); auto using in_eq.
  - constructor; [|exact Hhosts]. intros ([y f] & <- & Hpair%Hused)%in_map_iff.
    apply (Hapart u); auto using in_eq, in_cons.
  - intros y f [[= <- <-]|Hpair]; eauto 6.
  - now rewrite Hsize.
  - intros y f [[= <- <-]|Hpair%Hused] w Hw.
    + destruct Hw as [Hw|Hw%Hends]; simpl in *; tauto.
    + simpl. auto.
Qed.

(** Both certificates are sound, and a maximum second matching is a maximum matching of G′. *)
Theorem matching_maximum : matching_maximum_statement.
Proof.
  intros G M. split; [|split].
  - intros U odd_sets HM Hbarrier Hmet. split; [easy|].
    intros N HN%(tutte_berge_bound G U odd_sets); [lia|easy].
  - intros M1 X HM HM1 HX. split; [easy|]. intros N. now apply (failed_search_bound G M M1 X).
  - intros M1 HM [HM1 Hmost]. split.
    + destruct (pairs_of_second_matching G M M1 HM1) as (pairs & Hpairs & Hsize & _). eauto.
    + intros pairs (N & HN & <- & _)%second_matching_of_pairs; auto.
Qed.
